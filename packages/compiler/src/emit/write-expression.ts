import type { ASTNode } from 'graphql'
import { withTypename } from '@gqlfold/runtime/tooling'
import type { Definition } from '../evaluate/definition.ts'
import type { FragmentReference } from '../evaluate/fragment-references.ts'
import { stringLiteral } from './string-literal.ts'

export const PURE = '/*#__PURE__*/ '

/** How the output names things in the file that it goes into. */
export interface Names {
  /** An export of `gqlfold/folded`. */
  helper(name: string): string
  /** A parameter of the new code's own, which hides no name of the file. */
  local(name: string): string
  /** A fragment, for code at the top level. */
  fragment(reference: FragmentReference): string
  /** A fragment, for code that stays where its call is. */
  fragmentAtCall(reference: FragmentReference): string
}

const call = (callee: string, ...args: (string | undefined | false)[]): string =>
  `${PURE}${callee}(${args.filter(Boolean).join(', ')})`

/** The expression that takes a call's place with `emit: 'packed'`. */
export function writePacked({ shape, packed, needsExtras, references }: Definition, names: Names): string {
  const thunk =
    references.length > 0 && `() => [${references.map((reference) => names.fragment(reference)).join(', ')}]`
  const text = stringLiteral(packed)
  if (shape === 'fragment' || shape === 'part') {
    return call(names.helper(needsExtras || shape === 'part' ? 'fullFragmentV1' : 'fragmentV1'), text, thunk)
  }
  const extras = needsExtras && names.helper('extrasV1')
  return call(names.helper(`${shape}V1`), text, thunk || (extras && '0'), extras)
}

/** The expression that takes a call's place with `emit: 'ast'`. */
export function writeAst({ shape, node, typename, references }: Definition, names: Names): string {
  let spreads = 0

  const literal = (value: unknown): string => {
    if (typeof value === 'string') return stringLiteral(value)
    if (Array.isArray(value)) return `[${value.map(literal).join(',')}]`
    if (typeof value !== 'object') return String(value)
    const child = value as ASTNode
    if (child.kind === 'FragmentSpread') {
      const fragment = names.fragment(references[spreads++]!)
      return `...${names.helper('spread')}(${fragment}${child.directives ? `,${literal(child.directives)}` : ''})`
    }
    const properties = Object.entries(child).map(([key, property]) => {
      if (key !== 'selectionSet' || child.kind !== 'Field' || !typename) return `${key}:${literal(property)}`
      const { selections } = child.selectionSet!
      // A part that is written in place may bring a `__typename` of its own.
      const list = selections.some(({ kind }) => kind === 'FragmentSpread')
        ? `${names.helper('withTypename')}(${literal(selections)})`
        : literal(withTypename(selections))
      return `${key}:{kind:"SelectionSet",selections:${list}}`
    })
    return `{${properties.join(',')}}`
  }

  const tree = literal(node)
  const name = node.name && stringLiteral(node.name.value)
  if (shape === 'fragment' || shape === 'part')
    return call(names.helper('fragment'), `() => (${tree})`, shape === 'fragment' && name)
  const document = references.length
    ? call(names.helper('lazyDocument'), `() => (${tree})`)
    : `{kind:"Document",definitions:[${tree}]}`
  return shape === 'operation' ? call(names.helper('operation'), document, name) : document
}
