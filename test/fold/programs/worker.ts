// A child process of the long run. It does one task and ends, since V8 never frees a `vm.SourceTextModule`.
import { check } from './check.ts'
import { describeProgram, exampleOf } from './example.ts'
import { generate } from './generate/index.ts'
import { render } from './render.ts'
import { tallyPrograms } from './tally.ts'

async function replay(seed, index) {
  const program = render(generate(seed, index))
  const { status, faults } = await check(program)
  return { status, faults, text: describeProgram(program) }
}

const TASKS = { tallyPrograms, exampleOf, replay }

process.once('message', async ([task, ...parameters]) => {
  process.send(await TASKS[task](...parameters), () => process.exit())
})
