import { check } from './check.ts'
import { linesOf, render } from './render.ts'

/** The parts that can go, each a list of lines and files: whole files with their imports, then blocks, then lines. */
function partsOf(draft) {
  const lines = draft.files.flatMap(linesOf)
  const files = draft.files.slice(1).map((file) => {
    const specifier = new RegExp(`/${file.stem}\\b`)
    const importers = lines.filter((line) => !line.closer && specifier.test(line.text ?? line.statement.specifier))
    return [file, ...linesOf(file), ...importers]
  })
  const closers = new Set(lines.map(({ closer }) => closer))
  const blocks = lines
    .filter(({ closer }) => closer)
    .map((line) => lines.slice(lines.indexOf(line), lines.indexOf(line.closer) + 1))
  const singles = lines.filter((line) => !line.closer && !closers.has(line)).map((line) => [line])
  return [...files, ...blocks, ...singles.toReversed()]
}

/** Takes out of a draft all that a fault of this kind does not need. Gives `{ program, fault }`. */
export async function shrink(draft, kind) {
  const attempt = async (omitted) => {
    const program = render(draft, omitted)
    const fault = (await check(program)).faults.find((each) => each.kind === kind)
    return fault && { program, fault }
  }

  let omitted = new Set()
  let smallest = await attempt(omitted)
  // Nearly any cut makes another invalid program.
  if (kind.startsWith('the generator')) return smallest
  const parts = partsOf(draft)
  for (let sizeBefore = -1; sizeBefore < omitted.size;) {
    sizeBefore = omitted.size
    for (const part of parts) {
      if (omitted.has(part[0])) continue
      const fewer = new Set([...omitted, ...part])
      const smaller = await attempt(fewer)
      if (smaller) [omitted, smallest] = [fewer, smaller]
    }
  }
  return smallest
}
