import { inspect, isDeepStrictEqual } from 'node:util'
import { print } from 'graphql'
import { linesOfWay, MAY_ESCAPE, MUST_FOLD } from './generate/things.ts'

// A fault is `{ kind, detail }`. Faults of one cause should have one kind, so a kind has no names or numbers of a program's own.

export const general = (message) => message.split('\n')[0].replace(/\d+/g, 'N').slice(0, 100)

export const mentions = (message, tag) => new RegExp(`\\b${tag}\\b`).test(message)

function show(value) {
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`
  return value?.kind === 'Document' ? print(value).replace(/\s+/g, ' ') : inspect(value, { breakLength: Infinity })
}

/** How a folded run differs from the plain one. */
export function differences(plain, folded, format) {
  if (isDeepStrictEqual(plain, folded)) return []
  const missingFrom = (errors) => (error) => !errors.some((each) => isDeepStrictEqual(each, error))
  const added = folded.errors.find(missingFrom(plain.errors))
  const lost = plain.errors.find(missingFrom(folded.errors))
  if (added ?? lost) {
    const { name, message } = added ?? lost
    const words = general(message).replace(/"[^"]*"/g, '"…"')
    return [{ kind: `${added ? 'a new' : 'a lost'} ${name}: ${words}`, detail: `As ${format}: ${message}` }]
  }

  const differing = plain.log.findIndex((entry, index) => !isDeepStrictEqual(entry, folded.log[index]))
  const index = differing === -1 ? plain.log.length : differing
  const [expected, actual] = [plain.log[index], folded.log[index]].map(show)
  const isSideEffect = [plain, folded].some(({ log }) => typeof log[index] !== 'object')
  return [
    {
      kind: isSideEffect ? 'the side effects differ' : 'a document differs',
      detail: `As ${format}, entry ${index} of the log:\n  off: ${expected}\n  on:  ${actual}`,
    },
  ]
}

const entriesAt = (reports, place) => reports[place.file].filter(({ line }) => line === place.line)

export const isFolded = (reports, call) => entriesAt(reports, call.place).some(({ folded }) => folded)

const faultAt = (call, kind) => ({ kind, detail: `The call ${call.tag}, at ${call.place.file}:${call.place.line}.` })

/** A function of a file in a cycle may run before the file does, which is reason enough to leave its calls. */
const mayRunEarly = ({ file, isInFunction }) => isInFunction && (file.isPartner || file.partners.length > 0)

/** What is wrong with the report of a call that ran with folding off. */
export function reportFaults(program, reports, { tag, typename }) {
  const call = program.calls.get(tag)
  const { demand, label, way } = call.builder
  const entries = entriesAt(reports, call.place)
  if (entries.length) {
    const mustFold = demand === MUST_FOLD && call.isLiteral && !mayRunEarly(call)
    if (!mustFold || isFolded(reports, call)) return []
    return [
      faultAt(call, `a plain literal call is left: ${general(entries[0].reason ?? '').replace(/"[^"]*"/g, '"…"')}`),
    ]
  }
  const places = demand === MAY_ESCAPE ? linesOfWay(way, typename).map(program.placeOf).filter(Boolean) : []
  const isExplained = places.some((place) => entriesAt(reports, place).some(({ folded }) => !folded))
  return isExplained ? [] : [faultAt(call, `a call is not reported: ${label}`)]
}

/** What is wrong with the report of a call that ran with folding on. */
export function leftoverFaults(program, reports, { tag }) {
  const call = program.calls.get(tag)
  return call && isFolded(reports, call) ? [faultAt(call, 'a call that is reported as folded still runs')] : []
}

/** A build may fail only on a mistake in an unconditional call of the top level, and in the runtime's words. */
export function buildFaults(program, error, plain) {
  if (!error.problems) {
    const message = general(error.message.replace(/^\/\S+: /, ''))
    return [{ kind: `the compiler throws ${error.name}: ${message}`, detail: error.stack }]
  }
  const isExcused = ({ message }) =>
    [...program.calls.values()].some(({ tag, mayFailBuild }) => {
      if (!mayFailBuild || !mentions(message, tag)) return false
      const hasRun = plain.ran.some((each) => each.tag === tag)
      return !hasRun || plain.observed.errors.some((each) => each.message === message)
    })
  return error.problems
    .filter((problem) => !isExcused(problem))
    .map(({ file, line, message }) => ({
      kind: `the build fails: ${general(message)}`,
      detail: `${file}:${line}: ${message}`,
    }))
}
