import type {
  ASTNode,
  DefinitionNode,
  EnumValueDefinitionNode,
  FieldDefinitionNode,
  GraphQLError,
  InputValueDefinitionNode,
  TypeDefinitionNode,
  TypeExtensionNode,
  TypeNode,
} from 'graphql'
import { didYouMean } from '@gqlfold/runtime/tooling'
import { loadGraphql } from '../libraries.ts'

type Part = TypeDefinitionNode | TypeExtensionNode
type Member = FieldDefinitionNode | InputValueDefinitionNode | EnumValueDefinitionNode

const MAX_PROBLEMS = 21

/** Which kinds of type may stand in each place. */
const PLACES = {
  'an output type': /^(?!InputObject)/,
  'an input type': /^(Scalar|Enum|InputObject)$/,
  'an interface': /^Interface$/,
  'an object type': /^Object$/,
}

/**
 * The mistakes in SDL that leave its meaning in doubt. graphql's own rules also refuse what servers publish and
 * merge every day: undeclared directives, an extension with no base, and a type that several files define.
 */
export function checkSdl(definitions: readonly DefinitionNode[]): GraphQLError[] {
  const graphql = loadGraphql()
  const problems: GraphQLError[] = []
  const report = (message: string, ...nodes: ASTNode[]): void => {
    if (problems.length < MAX_PROBLEMS) problems.push(new graphql.GraphQLError(message, { nodes }))
  }

  const types = new Map<string, Part[]>()
  for (const node of definitions) {
    if (!graphql.isTypeDefinitionNode(node) && !graphql.isTypeExtensionNode(node)) continue
    if (!types.get(node.name.value)?.push(node)) types.set(node.name.value, [node])
  }
  const kinds = new Map([...types].map(([name, [first]]) => [name, kindOf(first!)]))
  for (const { name } of graphql.specifiedScalarTypes) kinds.set(name, 'Scalar')
  for (const type of graphql.introspectionTypes) kinds.set(type.name, graphql.isEnumType(type) ? 'Enum' : 'Object')

  function checkUse(type: TypeNode, place: keyof typeof PLACES): void {
    while ('type' in type) type = type.type
    if (problems.length >= MAX_PROBLEMS) return
    const name = type.name.value
    const kind = kinds.get(name)
    if (!kind) report(`Unknown type "${name}".${didYouMean(name, kinds.keys())}`, type)
    else if (!PLACES[place].test(kind)) report(`"${name}" cannot stand here: it is not ${place}.`, type)
  }

  function checkMembers(owner: string, lists: readonly (readonly Member[])[]): void {
    const earlier = new Map<string, { member: Member; list: readonly Member[] }>()
    for (const list of lists) {
      for (const member of list) {
        const name = `${owner}.${member.name.value}`
        const other = earlier.get(member.name.value)
        if (other?.list === list) report(`"${name}" is defined twice.`, member.name, other.member.name)
        else if (other && signatureOf(other.member) !== signatureOf(member)) {
          report(`"${name}" is defined twice, in different ways.`, member.name, other.member.name)
        }
        earlier.set(member.name.value, { member, list })
        if (member.kind === 'InputValueDefinition') checkUse(member.type, 'an input type')
        if (member.kind !== 'FieldDefinition') continue
        checkUse(member.type, 'an output type')
        if (member.arguments?.length) checkMembers(name, [member.arguments])
      }
    }
  }

  for (const [name, parts] of types) {
    for (const part of parts) {
      if (kindOf(part) !== kindOf(parts[0]!))
        report(`"${name}" is defined as two kinds of type.`, part.name, parts[0]!.name)
      if ('interfaces' in part) for (const type of part.interfaces ?? []) checkUse(type, 'an interface')
      if ('types' in part) for (const type of part.types ?? []) checkUse(type, 'an object type')
    }
    checkMembers(name, parts.map(membersOf))
  }
  for (const node of definitions) {
    if (node.kind === 'DirectiveDefinition') checkMembers(`@${node.name.value}`, [node.arguments ?? []])
    if ('operationTypes' in node) for (const { type } of node.operationTypes ?? []) checkUse(type, 'an object type')
  }
  return problems
}

const kindOf = (part: Part): string => part.kind.replace(/Type(Definition|Extension)$/, '')

const membersOf = (part: Part): readonly Member[] =>
  ('fields' in part ? part.fields : 'values' in part ? part.values : undefined) ?? []

function signatureOf(member: Member): string {
  const args = ('arguments' in member && member.arguments) || []
  return `${member.name.value}(${args.map(signatureOf).sort()})${'type' in member ? loadGraphql().print(member.type) : ''}`
}
