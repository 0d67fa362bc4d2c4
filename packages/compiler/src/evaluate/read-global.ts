import type * as t from '@babel/types'
import type { Located } from '../modules/module.ts'
import { isMember, literalKey } from '../syntax/nodes.ts'
import { Dynamic, HINTS } from './outcomes.ts'

const CONSTANTS = new Map<string, unknown>([
  ['undefined', undefined],
  ['NaN', NaN],
  ['Infinity', Infinity],
])

/** These are the same in every app. It is the compiler that does not run them. */
const BUILT_INS = new Set(
  'Array BigInt Boolean JSON Map Math Number Object Reflect Set String Symbol parseFloat parseInt structuredClone'.split(
    ' ',
  ),
)

/** The value of a name that the file does not declare. */
export function readGlobal(at: Located<t.Identifier>): unknown {
  const { node, module } = at
  if (CONSTANTS.has(node.name)) return CONSTANTS.get(node.name)
  if (!BUILT_INS.has(node.name)) throw new Dynamic(at, `"${node.name}" is known only at run time`, HINTS.variable)
  const parent = module.parents.get(node)!
  const key = isMember(parent) && parent.object === node ? literalKey(parent) : undefined
  throw new Dynamic(at, `"${key ? `${node.name}.${key}` : node.name}" is not evaluated while building`, HINTS.simplify)
}
