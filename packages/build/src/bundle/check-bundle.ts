import { isAbsolute, relative } from 'node:path'
import { formatPlace, type CallReport } from '@gqlfold/compiler'
import { slashed, UserError } from '@gqlfold/project'
import { BUILDER_SIGN } from '@gqlfold/runtime/tooling'
import { createDiskHost } from '../disk/disk-host.ts'
import type { FileRecord } from '../list-calls.ts'
import type { Session } from '../session.ts'
import type { Built } from '../summary.ts'
import type { Bundle } from './bundle.ts'
import { filenameOf, ownEntryOf, traceBuilder, type Importer } from './trace-builder.ts'

const SHOWN_MODULES = 3

const PASSED_OVER = {
  reason: 'the plugin passed over its file, whose text shows no sign of a builder',
  hint: 'Write "gqlfold" anywhere in the file, as in a comment, and the plugin reads it.',
}

const REMEDIES = {
  unread:
    'The plugin does not read that module. Let it, with "include" and "exclude", or use a build of it that is folded.',
  read: 'Keep the builder in a const of an ES module, which a bundler can drop once nothing uses it.',
}

/**
 * Looks for the builder in a bundle. If it is not there, no call was missed. If it is, the modules that can reach it are
 * read, and calls that the plugin did not see join the records. Under `strict`, whatever is unexplained is an error.
 */
export async function checkBundle(session: Session, folded: readonly FileRecord[], bundle: Bundle): Promise<Built> {
  const isPresent = [...bundle.chunks].some((chunk) => chunk.includes(BUILDER_SIGN))
  const modules = [...bundle.modules]
  if (!isPresent && !modules.includes('gqlfold')) return { records: folded, builder: { state: 'absent' } }

  const { strict, persisted } = session.options
  const shown = (filename: string): string =>
    isAbsolute(filename) ? slashed(relative(session.root, filename)) : filename.replaceAll('\0', '')
  const importers = await traceBuilder(bundle, modules)
  const withCalls = new Set(folded.filter(({ calls }) => calls.length).map(({ filename }) => filenameOf(filename)))
  const unseen = importers.filter(({ filename, calls }) => !withCalls.has(filename) && calls?.length !== 0)
  const isOwn = ({ filename, calls }: Importer): boolean => !!calls && session.filter.accepts(filename)

  const passedOver: FileRecord[] = unseen.filter(isOwn).map(({ filename, calls }) => ({
    filename,
    calls: calls!.map((call) => asLeft(call, !!persisted)),
    operations: [],
  }))
  if (strict && passedOver.length) {
    const lines = passedOver.flatMap(({ filename, calls }) =>
      calls.map(
        (call) =>
          `${formatPlace({ ...call, file: shown(filename) })}: This is left to the runtime, which "strict" forbids: ${call.reason}. ${call.hint}`,
      ),
    )
    throw new UserError([...lines, 'To allow one, put "// gqlfold-dynamic" above it.'].join('\n'))
  }
  const records = [...folded, ...passedOver]
  if (!isPresent) return { records, builder: { state: 'external' } }
  if (!bundle.dropsUnusedCode) return { records }

  const present = (cause?: string): Built => ({ records, builder: { state: 'present', cause } })
  if (records.some(({ calls }) => calls.some((call) => !call.folded))) return present()
  if (modules.some((id) => ownEntryOf(id) === 'tables')) return present('gqlfold/drift builds its queries with it')

  const entries = new Set(bundle.entries.map(filenameOf))
  const exporter = importers.find(({ filename, givesBuilder }) => givesBuilder && entries.has(filename))
  const unread = unseen.filter((importer) => importer !== exporter)
  if (exporter && !unread.length) return present(`${shown(exporter.filename)} exports it`)

  const groups = [
    unread,
    importers.filter(({ filename }) => withCalls.has(filename)),
    importers.filter(({ importsLibrary }) => importsLibrary),
  ]
  const bringers = groups.find((group) => group.length)?.map(({ filename }) => filename) ?? bundledCopies(modules)
  const cause = `${listed(bringers.map(shown))} brings it, and no reported call explains that`
  if (!strict || records.some(({ allowsBuilder }) => allowsBuilder)) return present(cause)
  throw new UserError(
    `The builder is in the output, which "strict" forbids: ${cause}. ${REMEDIES[unread.length ? 'unread' : 'read']} To allow it, put "// gqlfold-dynamic" above the import of that module.`,
  )
}

function asLeft(call: CallReport, isPersisted: boolean): CallReport {
  const persistence = isPersisted && call.kind === 'operation' && { persistable: false }
  return { ...call, ...(call.folded && PASSED_OVER), folded: false, ...persistence }
}

/** The modules that were published with a copy of the builder in them. */
const bundledCopies = (modules: readonly string[]): string[] =>
  modules
    .map(filenameOf)
    .filter((filename) => isAbsolute(filename) && createDiskHost().read(filename)?.includes(BUILDER_SIGN))

function listed(names: readonly string[]): string {
  const hidden = names.length - SHOWN_MODULES
  return (
    [...names.slice(0, SHOWN_MODULES), ...(hidden > 0 ? [`one of ${hidden} more`] : [])].join(' or ') ||
    'a module that is not on the disk'
  )
}
