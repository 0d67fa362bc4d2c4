import { own } from '../own.ts'
import { liesIn } from '../selector.ts'
import type { DriftType, InputValue } from '../types.ts'
import { inputAt, membersOf } from './input-tree.ts'

/**
 * The other members of the input object that an edited cell lies in. Many servers replace such an object whole, so
 * these have to be sent too. Paths are among the values.
 */
export function siblingsOf(type: DriftType, graphqlPath: string): string[] {
  const { args, valuesPath = [], references, storedAt = {} } = type.mutations.update!
  const [top, ...below] = graphqlPath.split('.')
  const columns = new Map(type.fields.map((column) => [column.key, column.graphqlPath]))
  const cells = type.inputFields.filter((input) => input.graphqlPath.startsWith(`${top}.`) && columns.has(input.key))
  const isOperation = cells.some(({ key, graphqlPath: path }) => path === `${top}.set` && columns.get(key) === top)
  if (!below[0] || !cells[0] || isOperation || references?.includes(graphqlPath)) return []

  const known = [...Object.keys(storedAt), ...cells.map((cell) => cell.graphqlPath)].map((path) => path.split('.'))
  // An object that nothing is known to lie in counts as one member, which also ends an input that holds itself.
  const leavesOf = (input: InputValue | undefined, path: string[]): string[] =>
    known.some((each) => each.length > path.length && liesIn(each, path))
      ? membersOf(type, input).flatMap((member) => leavesOf(member, [...path, member.name]))
      : [path.join('.')]
  return leavesOf(inputAt(type, args, [...valuesPath, top!]), [top!]).filter((path) => path !== graphqlPath)
}

/** Whether an update can set this input alone and leave the rest of the row, and every other row, as it is. */
export function losesNothing(type: DriftType, graphqlPath: string): boolean {
  const { defaulted = [], doubtfulIds } = type.mutations.update!
  const others = defaulted.filter((name) => name !== graphqlPath.split('.')[0])
  return (
    !doubtfulIds?.includes(graphqlPath) &&
    [...siblingsOf(type, graphqlPath), ...others].every((path) => canRead(type, path))
  )
}

/** Whether a sibling's present value can be read from the server. */
export const canRead = ({ lookup, mutations }: DriftType, sibling: string): boolean =>
  !!lookup && !!own(mutations.update!.storedAt, sibling)
