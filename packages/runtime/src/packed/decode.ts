import type { ASTNode, ExecutableDefinitionNode, SelectionNode, TypeNode } from 'graphql'
import { spreadOf, SOURCE, type FragmentValue } from '../document/fragment.ts'
import { nameNode, namedType, node, selectionSet, typenameField, variableNode } from '../document/nodes.ts'
import type { Extras, List } from './extras.ts'

/** The fragments that a packed definition uses, one for each `#`. A thunk, as they may be defined later. */
export type References = (() => FragmentValue[]) | 0

/**
 * Reads version 1 of the packed format (see docs/architecture.md). The compiler wrote it, so nothing is checked.
 * Alone it reads fields, variables and spreads; the compiler passes `extras` for a definition that holds more.
 */
export function decode(packed: string, references?: References, extras?: Extras): ExecutableDefinitionNode {
  const tokens: string[] = packed.slice(1).match(/'[^']*'|[-+.\w]+|\S/g)!
  const fragments = references && references()
  const declared: ASTNode[] = []

  const take = (token: string): unknown => tokens[0] === token && tokens.shift()
  const word = (): string => ((tokens[0]?.[1] || /\w/.test(tokens[0]!)) && tokens.shift()) as string
  const list: List = (open, close, read) => {
    if (!take(open)) return
    const items: ASTNode[] = []
    while (tokens[0] && !take(close)) items.push(read() as ASTNode)
    return ([] as ASTNode[]).concat(...items)
  }

  const type = (): TypeNode => {
    const items = list('[', ']', type)
    const inner = items ? node('ListType', { type: items[0] }) : namedType(word())
    return take('!') ? node('NonNullType', { type: inner }) : inner
  }

  const value = (): unknown => (take('$') ? variableNode(word()) : literal!())

  const pair = (kind: 'Argument' | 'ObjectField' = 'Argument'): ASTNode => {
    const name = word()
    const variable = take(':') ? value() : variableNode(name)
    if (take('='))
      declared.push(
        node('VariableDefinition', { variable: { ...(variable as object) }, type: type(), ...trailing?.() }),
      )
    return node(kind, { name: nameNode(name), value: variable })
  }

  const body = (isField?: boolean): object => {
    const rest = trailing?.()
    const selections = list('{', '}', selection) as SelectionNode[] | undefined
    const addsTypename = isField && packed > 'a'
    return {
      ...rest,
      selectionSet:
        selections &&
        selectionSet(addsTypename ? (typename?.(selections) ?? [typenameField(), ...selections]) : selections),
    }
  }

  const selection = (): unknown => {
    const key = word()
    if (!key) {
      const fragment = take('#') && (fragments as FragmentValue[]).shift()
      return other ? other(fragment as FragmentValue | false) : spreadOf((fragment as FragmentValue)[SOURCE])
    }
    // Most fields are bare, and need none of the steps below.
    if (!':(@{'.includes(tokens[0]!)) return { kind: 'Field', name: nameNode(key) }
    const name = take(':') && word()
    return node('Field', {
      alias: name && nameNode(key),
      name: nameNode((name as string) || key),
      arguments: list('(', ')', pair),
      ...body(true),
    })
  }

  const [literal, trailing, other, typename] = extras?.(take, word, list, value, pair, body) ?? []
  const operation = ['query', 'mutation', 'subscription'].find((each) => each[0] === packed[0]!.toLowerCase())
  const ownName = word()
  const name = ownName && nameNode(ownName)
  if (!operation) return node('FragmentDefinition', { name, typeCondition: namedType(word() || ownName), ...body() })
  list('(', ')', pair)
  const declaredLast = declared.splice(0)
  const rest = body()
  return node('OperationDefinition', { operation, name, variableDefinitions: [...declared, ...declaredLast], ...rest })
}
