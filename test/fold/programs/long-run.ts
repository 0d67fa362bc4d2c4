import { fork } from 'node:child_process'
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { addTo, DEFAULT_SEED, emptyTally, shortfalls } from './tally.ts'

const BATCH_SIZE = 1000
const TASK_TIMEOUT = 10 * 60_000

const WORKER_FLAGS = [
  '--experimental-vm-modules',
  '--disable-warning=ExperimentalWarning',
  // Each program is compiled once and is soon garbage.
  '--no-compilation-cache',
  '--max-semi-space-size=64',
  '--single-threaded-gc',
]

const { values: flags } = parseArgs({
  options: {
    runs: { type: 'string', default: '10000' },
    jobs: { type: 'string', default: '2' },
    seed: { type: 'string', default: String(DEFAULT_SEED) },
    out: { type: 'string' },
    replay: { type: 'string' },
  },
})

function wholeNumber(name, least) {
  const number = Number(flags[name])
  if (!Number.isSafeInteger(number) || number < least) throw new Error(`--${name} takes a whole number from ${least}.`)
  return number
}

const [runs, jobs, seed] = [wholeNumber('runs', 1), wholeNumber('jobs', 1), wholeNumber('seed', 0)]

function inWorker(...task) {
  return new Promise((resolve, reject) => {
    const worker = fork(join(import.meta.dirname, 'worker.js'), {
      execArgv: WORKER_FLAGS,
      timeout: TASK_TIMEOUT,
    })
    worker.once('message', resolve)
    worker.once('close', (code, signal) => reject(new Error(`${task.join(' ')} ended with ${signal ?? code}.`)))
    worker.send(task)
  })
}

/** Acts on each item, `jobs` at a time. One that fails is reported, and the rest go on. */
async function inParallel(items, action) {
  const waiting = [...items]
  const work = async () => {
    while (waiting.length) {
      await action(waiting.shift()).catch((error) => {
        console.error(error.message)
        process.exitCode = 1
      })
    }
  }
  await Promise.all(Array.from({ length: jobs }, work))
}

async function tallyAll() {
  const tally = emptyTally()
  const size = Math.min(BATCH_SIZE, Math.ceil(runs / jobs))
  const starts = Array.from({ length: Math.ceil(runs / size) }, (_, batch) => batch * size)
  await inParallel(starts, async (start) => {
    addTo(tally, await inWorker('tallyPrograms', seed, start, Math.min(start + size, runs)))
    console.error(`${tally.counts.programs} of ${runs} programs, ${tally.counts.failing} failing`)
  })
  return tally
}

async function writeExamples(groups) {
  const out = flags.out ?? mkdtempSync(join(tmpdir(), 'gqlfold-faults-'))
  await inParallel(groups.entries(), async ([position, [kind, { index }]]) => {
    const { files, text } = await inWorker('exampleOf', seed, index, kind)
    const words = kind.toLowerCase().match(/\w+/g).slice(0, 10)
    const folder = join(out, [String(position + 1).padStart(2, '0'), ...words].join('-'))
    mkdirSync(folder, { recursive: true })
    for (const [name, content] of Object.entries({ ...files, 'fault.txt': text })) {
      writeFileSync(join(folder, name), content)
    }
  })
  console.log(`\nThe smallest program of each kind is in ${out}.`)
}

async function runAll() {
  const started = performance.now()
  const tally = await tallyAll()
  const { programs, failing, compared, refused, skipped, invalid, calls, folded, conditional, conditionalFolded } =
    tally.counts
  const seconds = Math.round((performance.now() - started) / 1000)
  console.log(`\n${programs} programs of seed ${seed} in ${seconds} s: ${failing} failing.`)
  console.log(`${compared} compared, ${refused} refused by the build, ${skipped} skipped, ${invalid} invalid.`)
  console.log(
    `${folded} of the ${calls} calls that ran were folded, and ${conditionalFolded} of the ${conditional} with run-time tests.`,
  )
  for (const shortfall of shortfalls(tally)) console.log(shortfall)
  if (failing || shortfalls(tally).length) process.exitCode = 1
  if (!failing) return

  const groups = Object.entries(tally.groups).toSorted(([, first], [, second]) => second.count - first.count)
  console.log('\n  Count   Index  Kind')
  for (const [kind, { count, index }] of groups) {
    console.log(`${String(count).padStart(7)} ${String(index).padStart(7)}  ${kind}`)
  }
  await writeExamples(groups)
}

async function replayOne() {
  const { status, faults, text } = await inWorker('replay', seed, wholeNumber('replay', 0))
  console.log(`${text}\nThe program was ${status}.`)
  for (const { kind, detail } of faults) console.log(`\n${kind}\n${detail}`)
  if (faults.length) process.exitCode = 1
}

await (flags.replay === undefined ? runAll() : replayOne())
