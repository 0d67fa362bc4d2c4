import type { ArgumentNode, ExecutableDefinitionNode, ObjectFieldNode, SelectionNode, ValueNode } from 'graphql'
import { print } from '@gqlfold/runtime/tooling'

/** What the runtime's checks of a whole document could object to in one definition. */
export interface Outline {
  /** A fragment's name. */
  readonly name: string | undefined
  /** An operation's variables. */
  readonly declared: ReadonlySet<string> | undefined
  readonly used: ReadonlySet<string>
  /** Each response key, at any depth, that has an alias or arguments, with what it stands for. */
  readonly qualified: readonly [key: string, field: string][]
  /** All other response keys. */
  readonly bare: ReadonlySet<string>
  readonly depth: number
  /** How many selections it has, at any depth. */
  readonly size: number
}

export function outlineOf(definition: ExecutableDefinitionNode): Outline {
  const used = new Set<string>()
  const qualified: [string, string][] = []
  const bare = new Set(['__typename'])
  let depth = 0
  let size = -1

  const readValue = (value: ValueNode): void => {
    if (value.kind === 'Variable') used.add(value.name.value)
    else if (value.kind === 'ListValue') value.values.forEach(readValue)
    else if (value.kind === 'ObjectValue') value.fields.forEach(readPair)
  }
  const readPair = ({ value }: ArgumentNode | ObjectFieldNode): void => readValue(value)

  const read = (node: ExecutableDefinitionNode | SelectionNode, level: number): void => {
    depth = Math.max(depth, level)
    size++
    node.directives?.forEach((directive) => directive.arguments?.forEach(readPair))
    if (node.kind === 'Field') {
      const { kind, alias, name, arguments: args } = node
      args?.forEach(readPair)
      if (alias || args) qualified.push([(alias ?? name).value, print({ kind, name, arguments: args })])
      else bare.add(name.value)
    }
    if ('selectionSet' in node) for (const selection of node.selectionSet!.selections) read(selection, level + 1)
  }
  read(definition, 0)

  if (definition.kind === 'FragmentDefinition')
    return { name: definition.name.value, declared: undefined, used, qualified, bare, depth, size }
  const declared = new Set(definition.variableDefinitions?.map(({ variable }) => variable.name.value))
  return { name: undefined, declared, used, qualified, bare, depth, size }
}

/** Whether a document of these definitions, the first being its root, can have no clash and no undeclared variable. */
export function isPlainlySound(outlines: readonly Outline[]): boolean {
  const { declared } = outlines[0]!
  const fields = new Map<string, string>()
  if (new Set(outlines.map(({ name }) => name)).size < outlines.length) return false
  for (const { used, qualified } of outlines) {
    if (declared) for (const variable of used) if (!declared.has(variable)) return false
    for (const [key, field] of qualified) {
      if ((fields.get(key) ?? field) !== field) return false
      fields.set(key, field)
    }
  }
  for (const key of fields.keys()) if (outlines.some(({ bare }) => bare.has(key))) return false
  return true
}
