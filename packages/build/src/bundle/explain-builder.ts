import { isAbsolute } from 'node:path'
import { BUILDER_SIGN } from '@gqlfold/runtime/tooling'
import { createDiskHost } from '../disk/disk-host.ts'
import type { FileRecord } from '../list-calls.ts'
import type { Bundle } from './bundle.ts'
import { filenameOf, ownEntryOf, type Importer } from './trace-builder.ts'

/** Why the builder is in a bundle. */
export type Explanation =
  | { readonly kind: 'reported' | 'tables' }
  | { readonly kind: 'exported'; readonly modules: readonly string[] }
  | {
      /** The modules have calls that the plugin does not read, or keep a builder whose calls have all folded. */
      readonly kind: 'unread' | 'kept'
      readonly modules: readonly string[]
      /** Whether a reported call, or a mark on their imports, lets the builder be there all the same. */
      readonly isAllowed: boolean
    }

export async function explainBuilder(
  bundle: Bundle,
  modules: readonly string[],
  importers: readonly Importer[],
  records: readonly FileRecord[],
): Promise<Explanation> {
  const withCalls = new Set(records.filter(({ calls }) => calls.length).map(({ filename }) => filenameOf(filename)))
  const entries = new Set(bundle.entries.map(filenameOf))
  const exporter = importers.find(({ filename, givesBuilder }) => givesBuilder && entries.has(filename))
  const isReported = records.some(({ calls }) => calls.some((call) => !call.folded))
  const hasTables = modules.some((id) => ownEntryOf(id) === 'tables')
  const marked = await markedModules(bundle, records)

  const unread = importers
    .filter((each) => each !== exporter && !withCalls.has(each.filename) && each.calls?.length !== 0)
    .map(({ filename }) => filename)
  const unmarked = unread.filter((filename) => !isBehind(marked, filename, bundle))
  if (unmarked.length) return { kind: 'unread', modules: unmarked, isAllowed: isReported || hasTables }
  if (isReported) return { kind: 'reported' }
  if (hasTables) return { kind: 'tables' }
  if (unread.length) return { kind: 'unread', modules: unread, isAllowed: true }
  if (exporter) return { kind: 'exported', modules: [exporter.filename] }

  // The nearer a giver is to the app, the likelier it is to be the one that a bundler cannot take apart.
  const givers = importers.filter(({ givesBuilder }) => givesBuilder).reverse()
  const suspects = [
    ...new Set([
      ...givers,
      ...importers.filter(({ filename, importsLibrary }) => importsLibrary || withCalls.has(filename)),
    ]),
  ]
  const keepers = suspects.length ? suspects.map(({ filename }) => filename) : bundledCopies(modules)
  return { kind: 'kept', modules: keepers, isAllowed: marked.size > 0 }
}

/** The modules whose import a `// gqlfold-dynamic` comment marks. */
async function markedModules(bundle: Bundle, records: readonly FileRecord[]): Promise<Set<string>> {
  const resolutions = await Promise.all(
    records.flatMap(({ filename, markedImports = [] }) =>
      markedImports.map((specifier) => bundle.resolve(specifier, filename)),
    ),
  )
  return new Set(resolutions.flatMap((each) => (typeof each === 'object' ? filenameOf(each.id) : [])))
}

/** Whether one of some modules is this one, or imports it at any depth. */
function isBehind(modules: ReadonlySet<string>, filename: string, bundle: Bundle): boolean {
  const reached = new Set(modules.size ? [filename] : [])
  for (const id of reached) {
    if (modules.has(filenameOf(id))) return true
    for (const importer of bundle.importersOf(id)) reached.add(importer)
  }
  return false
}

/** The modules that were published with a copy of the builder in them. */
const bundledCopies = (modules: readonly string[]): string[] =>
  modules
    .map(filenameOf)
    .filter((filename) => isAbsolute(filename) && createDiskHost().read(filename)?.includes(BUILDER_SIGN))
