import { isAbsolute, relative } from 'node:path'
import { formatPlace, type CallReport } from '@gqlfold/compiler'
import { slashed, UserError } from '@gqlfold/project'
import { BUILDER_SIGN } from '@gqlfold/runtime/tooling'
import type { FileRecord } from '../list-calls.ts'
import type { Session } from '../session.ts'
import type { Built } from '../summary.ts'
import type { Bundle } from './bundle.ts'
import { explainBuilder } from './explain-builder.ts'
import { filenameOf, traceBuilder } from './trace-builder.ts'

const SHOWN_MODULES = 3

const PASSED_OVER = {
  reason: 'the plugin passed over its file, whose text shows no sign of a builder',
  hint: 'Write "gqlfold" anywhere in the file, as in a comment, and the plugin reads it.',
}

const REMEDIES = {
  unread:
    'The plugin does not read that module. Use a build of it that is folded, or let the plugin read it: "exclude" must not match it, and by default matches all of node_modules.',
  kept: 'A bundler cannot drop a builder that is in an exported object or class, in CommonJS, or in a module that import() or require loads whole. Export it as a const, from a module that is only imported by name.',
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
  const passedOver = importers.flatMap(({ filename, calls }): FileRecord | [] =>
    calls?.length && !withCalls.has(filename) && session.filter.accepts(filename)
      ? { filename, calls: calls.map((call) => asLeft(call, !!persisted)), operations: [] }
      : [],
  )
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
  const why = await explainBuilder(bundle, modules, importers, records)
  if (!('modules' in why))
    return present(why.kind === 'tables' ? 'gqlfold/drift builds its queries with it' : undefined)
  const names = listed(why.modules.map(shown))
  if (why.kind === 'exported') return present(`${names} exports it`)
  const cause = `${names} brings it, and no reported call explains that`
  if (!strict || why.isAllowed) return present(cause)
  throw new UserError(
    `The builder is in the output, which "strict" forbids: ${cause}. ${REMEDIES[why.kind]} To allow it, put "// gqlfold-dynamic" above the import of that module.`,
  )
}

function asLeft(call: CallReport, isPersisted: boolean): CallReport {
  const persistence = isPersisted && call.kind === 'operation' && { persistable: false }
  return { ...call, ...(call.folded && PASSED_OVER), folded: false, ...persistence }
}

function listed(names: readonly string[]): string {
  const hidden = names.length - SHOWN_MODULES
  return (
    [...names.slice(0, SHOWN_MODULES), ...(hidden > 0 ? [`one of ${hidden} more`] : [])].join(' or ') ||
    'a module that is not on the disk'
  )
}
