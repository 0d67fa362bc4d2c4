import { FORMATS } from '../harness/observe.ts'

const TSCONFIG = '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }\n'

export const linesOf = (file) => [...file.head, ...file.imports, ...file.body, ...file.types]

/** A file's rows of text. `numbers` gets the number of each line; the clauses of one import share theirs. */
function rowsOf(lines, numbers) {
  const rows = []
  for (const line of lines) {
    if (numbers.has(line)) continue
    const joined = line.statement ? lines.filter(({ statement }) => statement === line.statement) : [line]
    const clauses = joined.map(({ clause }) => clause).join(', ')
    rows.push(line.text ?? `import { ${clauses} } from '${line.statement.specifier}'`)
    for (const each of joined) numbers.set(each, rows.length)
  }
  return rows
}

/**
 * Turns a draft, less the `omitted` lines and files, into `{ files, mode, formats, calls, placeOf }`.
 * `calls` has each call that is still there, by its tag, with its `place`.
 */
export function render(draft, omitted = new Set()) {
  const files = {}
  const places = new Map()
  const calls = new Map()
  for (const file of draft.files.filter((each) => !omitted.has(each))) {
    const numbers = new Map()
    const rows = rowsOf(
      linesOf(file).filter((line) => !omitted.has(line)),
      numbers,
    )
    files[file.name] = `${rows.join('\n')}\n`
    for (const [line, number] of numbers) places.set(line, { file: file.name, line: number })
    for (const call of draft.calls.filter((each) => each.file === file)) {
      const line = rows.findIndex((row) => row.includes(call.text)) + 1
      if (line) calls.set(call.tag, { ...call, place: { file: file.name, line } })
    }
  }
  files['tsconfig.json'] = TSCONFIG
  const formats = draft.awaitsAnywhere ? ['esm'] : FORMATS
  const { mode, mayReadImportEarly } = draft
  return { files, mode, mayReadImportEarly, formats, calls, placeOf: (line) => places.get(line) }
}
