import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { foldText } from '@gqlfold/compiler'
import { emitOf, foldWithBabel } from '../harness/modes.ts'
import { isScript } from '../harness/transpile.ts'
import { memoryHost } from './memory-host.ts'

const ROOT = '/app/'

const stemOf = (path) => basename(path).replace(/\.\w+$/, '')

/** A program as an app that a `Loader` can run. Its files are in one folder, and no two have the same stem. */
export function plainApp({ files }) {
  const scripts = Object.keys(files).filter(isScript)
  const byStem = new Map(scripts.map((name) => [stemOf(name), ROOT + name]))
  return {
    entry: ROOT + scripts[0],
    sources: new Map(scripts.map((name) => [ROOT + name, files[name]])),
    resolve: (specifier) => (/^[.@]\//.test(specifier) ? byStem.get(stemOf(specifier)) : undefined),
  }
}

function foldEach(app, foldFile) {
  const sources = new Map()
  const calls = {}
  for (const [filename, source] of app.sources) {
    const folded = foldFile(source, filename)
    sources.set(filename, folded.code)
    calls[basename(filename)] = folded.calls
  }
  return { ...app, sources, calls }
}

/** The same with folding on. Its `calls` has each file's, by the file's name. */
export function foldedApp(program) {
  const app = plainApp(program)
  const emit = emitOf(program.mode)
  if (program.mode.startsWith('text')) {
    return foldEach(app, (source, filename) =>
      foldText(source, memoryHost(app), { filename, emit, markBuilders: true }),
    )
  }
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'gqlfold-program-')))
  try {
    for (const [name, text] of Object.entries(program.files)) writeFileSync(join(folder, name), text)
    return foldEach(app, (source, filename) => foldWithBabel(source, join(folder, basename(filename)), emit))
  } finally {
    rmSync(folder, { recursive: true })
  }
}
