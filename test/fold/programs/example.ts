import { foldedApp } from './build.ts'
import { generate } from './generate/index.ts'
import { shrink } from './shrink.ts'

const listing = (files) =>
  Object.entries(files)
    .filter(([name]) => name !== 'tsconfig.json')
    .map(([name, text]) => `--- ${name}\n${text}`)
    .join('')

function foldedListing(program) {
  try {
    const changed = [...foldedApp(program).sources].map(([path, code]) => [path.split('/').at(-1), `${code.trim()}\n`])
    return listing(Object.fromEntries(changed.filter(([name, code]) => code !== program.files[name])))
  } catch {
    return 'The build fails.\n'
  }
}

/** A program's files, and those that folding changes. */
export const describeProgram = (program) =>
  `${listing(program.files)}\nFolded as "${program.mode}":\n${foldedListing(program) || 'Nothing changes.\n'}`

/** Shrinks a failing program. Gives its `files`, and a `text` that shows them and the fault. */
export async function exampleOf(seed, index, kind) {
  const { program, fault } = await shrink(generate(seed, index), kind)
  const replay = `npm run test:programs -- --seed ${seed} --replay ${index}`
  return { files: program.files, text: `${kind}\n${fault.detail}\nReplay: ${replay}\n\n${describeProgram(program)}` }
}
