import { foldedApp, plainApp } from './build.ts'
import { buildFaults, differences, general, isFolded, leftoverFaults, mentions, reportFaults } from './faults.ts'
import { linesOfWay } from './generate/things.ts'
import { trace } from './trace.ts'

const READ_TOO_EARLY = /^Cannot access '(.*)' before initialization$/

/** The generator names each constant that its own file reads too early `late`, so any other such name is imported. */
const isEarlyConstant = (message) => READ_TOO_EARLY.test(message) && !/'late\d+'/.test(message)

/** A `var`, a namespace or an enum is `undefined` until its file has run. */
const isEarlyImport = (program, { message }) =>
  isEarlyConstant(message) || (program.mayReadImportEarly && message.includes('undefined'))

function isIntended(program, { name, message }) {
  if (name !== 'GqlfoldError') return message === 'Stop.' || READ_TOO_EARLY.test(message)
  return [...program.calls.values()].some(({ tag, isMistake }) => isMistake && mentions(message, tag))
}

/** What shows that a program is not as the generator meant it. */
function generatorFaults(program, { observed, ran }, format) {
  const errors = observed.errors.filter((error) => !isIntended(program, error))
  const isKnown = ({ tag, typename }) =>
    program.calls.has(tag) && linesOfWay(program.calls.get(tag).builder.way, typename)
  const messages = [
    ...errors.map(({ message }) => message),
    ...ran
      .filter((call) => !isKnown(call))
      .map(({ tag }) => `The call ${tag} has no place, or its builder no way there.`),
  ]
  return messages.map((message) => ({
    kind: `the generator is at fault: ${general(message)}`,
    detail: `As ${format}: ${message}`,
  }))
}

const oneOfEachKind = (faults) => [...new Map(faults.toReversed().map((fault) => [fault.kind, fault])).values()]

/**
 * Runs a program with folding off and on. Gives its `faults`, the `counts` of distinct calls that ran and that
 * folded, and its `status`: `compared`, `refused` by the build, `skipped` for reading an import too early,
 * or `invalid`.
 */
export async function check(program) {
  const outcome = (status, faults = [], counts = {}) => ({
    status,
    faults: oneOfEachKind(faults),
    counts,
  })

  const plainRuns = []
  for (const format of program.formats) {
    const run = await trace(plainApp(program), format)
    // Native modules come first: as CommonJS, the same read may give `undefined` and fail in any way.
    if (run.observed.errors.some((error) => isEarlyImport(program, error))) return outcome('skipped')
    const faults = generatorFaults(program, run, format)
    if (faults.length) return outcome('invalid', faults.slice(0, 1))
    plainRuns.push(run)
  }

  let app
  try {
    app = foldedApp(program)
  } catch (error) {
    return outcome('refused', buildFaults(program, error, plainRuns[0]))
  }

  const faults = []
  for (const [index, format] of program.formats.entries()) {
    const plain = plainRuns[index]
    const folded = await trace(app, format)
    faults.push(
      ...differences(plain.observed, folded.observed, format),
      ...plain.ran.flatMap((call) => reportFaults(program, app.calls, call)),
      ...folded.ran.flatMap((call) => leftoverFaults(program, app.calls, call)),
    )
  }
  const calls = [...new Set(plainRuns[0].ran.map(({ tag }) => program.calls.get(tag)))]
  const folded = calls.filter((call) => isFolded(app.calls, call))
  const countConditional = (some) => some.filter(({ isConditional }) => isConditional).length
  return outcome('compared', faults, {
    calls: calls.length,
    folded: folded.length,
    conditional: countConditional(calls),
    conditionalFolded: countConditional(folded),
  })
}
