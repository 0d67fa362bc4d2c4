import type * as t from '@babel/types'
import { importedSpecifier } from '../syntax/globals.ts'
import { isCall, isMember, literalKey, literalText, nameOf, unwrap, type Call } from '../syntax/nodes.ts'
import { ancestors } from '../syntax/positions.ts'
import type { Module } from './module.ts'

const RUNNERS = new Set(['vi', 'vitest', 'jest', 'rs', 'rstest', 'mock'])
const MOCKING = new Set(['mock', 'doMock', 'unstable_mockModule', 'setMock', 'module'])

/** The method of `vi` or `jest` that a call calls, also at the end of a chain. */
function runnerMethod({ callee }: Call, module: Module): string | undefined {
  const method = isMember(callee) ? literalKey(callee) : undefined
  if (!method || !(MOCKING.has(method) || method === 'hoisted')) return undefined
  let root: t.Node = callee
  while (isMember(root) || isCall(root)) root = unwrap(isMember(root) ? root.object : root.callee)
  if (root.type !== 'Identifier') return undefined
  const declaration = module.bindings.get(root)?.declaration
  return RUNNERS.has(declaration?.type === 'ImportSpecifier' ? nameOf(declaration.imported) : root.name)
    ? method
    : undefined
}

/** The specifiers of the modules that a test file mocks. */
export const mockedSpecifiers = (module: Module): string[] =>
  module.calls.flatMap((call) => {
    const [first] = call.arguments
    const isMock = first && MOCKING.has(runnerMethod(call, module)!)
    return (isMock && (literalText(first) ?? importedSpecifier(first))) || []
  })

/** The calls that a test runner moves above the file's imports, with their factories. */
export const mockingCalls = (module: Module): ReadonlySet<t.Node> =>
  new Set(module.calls.filter((call) => runnerMethod(call, module) !== undefined))

export const isInMock = (node: t.Node, mocks: ReadonlySet<t.Node>, module: Module): boolean =>
  mocks.size > 0 && ancestors(node, module).some((each) => mocks.has(each))
