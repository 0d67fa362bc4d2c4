import { checkInput, isNeeded } from '../check-input.ts'
import type { Request } from '../create-sender.ts'
import { PAGE_SIZE } from '../limits.ts'
import { refuse } from '../refuse.ts'
import type { DriftConfig, DriftRoot, DriftType, FetchOptions, FieldDefinition } from '../types.ts'
import { buildDocument, stepsOf, type Step } from './build-document.ts'
import { findRoot } from './find-root.ts'
import { missingSize, placeArguments } from './place-arguments.ts'
import { placePage, type Position } from './place-page.ts'
import { resolveColumns, withId } from './resolve-columns.ts'

export interface QueryPlan extends Request {
  readonly root: DriftRoot
  readonly columns: readonly FieldDefinition[]
  readonly position: Position
}

interface Settings extends Pick<DriftConfig, 'pageSize'> {
  readonly textOnly?: boolean
  /** The number of the first page, as the server was found to count. */
  readonly firstPage?: number | undefined
}

function pathsOf(type: DriftType, root: DriftRoot, columns: readonly FieldDefinition[]): Step[][] {
  const { rowPath, mixed, pageInfo = [], total, totalPath, morePath, cursorPath } = root
  const row: Step[] = mixed ? [...rowPath, { on: type.typeName }] : rowPath
  return [
    ...(mixed ? [[...rowPath, '__typename']] : []),
    ...columns.map((column) => [...row, ...stepsOf(column)]),
    ...pageInfo.map((name) => ['pageInfo', name]),
    ...[total ? [total] : totalPath, morePath, cursorPath].filter((path) => path !== undefined),
  ]
}

/** Checks a query's columns and arguments, and builds it. For its text alone, a required argument needs no value. */
export function planQuery(
  type: DriftType,
  queryName: string | undefined,
  options: FetchOptions,
  { pageSize = PAGE_SIZE, textOnly, firstPage }: Settings = {},
): QueryPlan {
  const root = findRoot(type, queryName, options)
  const columns = withId(type, resolveColumns(type, options.fields))
  if (!columns[0]) refuse('fields', `A query for "${type.typeName}" needs at least one column.`)

  const { placed, position } = placePage(type, root, options, placeArguments(type, root, options), {
    pageSize,
    firstPage,
  })
  const size = position.size === undefined ? missingSize(root, placed) : undefined
  if (size && !(Number.isInteger(pageSize) && pageSize > 0))
    refuse('pageSize', '"pageSize" must be a whole number above 0.')
  const isGiven = (name: string): boolean => Object.hasOwn(placed, name)
  const args = root.args.map((arg) => (textOnly || arg.name === size ? { ...arg, hasDefault: true } : arg))
  const variables = checkInput(type, { name: root.name, args }, placed)
  // The size is the variable's default, so that the text works without variables.
  if (size) delete variables[size]
  const declarations = root.args
    .filter((arg) => isGiven(arg.name) || isNeeded(arg) || arg.name === size)
    .map((arg) => [arg.name, arg.name === size ? `${arg.type} = ${pageSize}` : arg.type])
  const document = buildDocument('query', root.name, Object.fromEntries(declarations), pathsOf(type, root, columns))
  return { document, variables, root, columns, position: size ? { ...position, size: pageSize } : position }
}
