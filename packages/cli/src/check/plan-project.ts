import { createDiskHost, recordOf, Session, type FileRecord } from '@gqlfold/build'
import { distinct, mayHoldCalls, planText, type Problem } from '@gqlfold/compiler'
import { loadProject, readWholeScript, type PluginOptions } from '@gqlfold/project'
import { globSync } from 'tinyglobby'

/** Where builds put their output. Folders whose names begin with a dot are skipped too. */
const NOT_SOURCE = ['**/node_modules/**', 'dist/**', 'build/**', 'out/**', 'coverage/**', '**/*.d.{ts,mts,cts}']

export interface PlannedProject {
  readonly root: string
  readonly options: PluginOptions
  readonly records: FileRecord[]
  /** Each once, however many files lead to it. */
  readonly problems: Problem[]
  /** The files and imports that could not be read, and that no comment marks. */
  readonly unread: FileRecord[]
}

/** Does for every source file what the plugin would, short of changing it. */
export function planProject(directory: string, given: PluginOptions): PlannedProject {
  const project = loadProject(directory)
  const root = project.configFile ? project.root : directory
  const session = new Session(given, directory)
  const { options, filter } = session
  const host = createDiskHost()

  const found = globSync('**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte}', {
    cwd: root,
    absolute: true,
    ignore: NOT_SOURCE,
  })
  const records: FileRecord[] = []
  const unread: FileRecord[] = []
  const problems: Problem[] = []
  for (const filename of found.filter(filter.accepts).sort()) {
    const source = readWholeScript(filename)
    const { plan } = planText(source, host, session.settingsFor(filename))
    // A template or a fixture need not parse. With no sign of a builder in it, its warning is enough.
    const calls = plan.unmarked.filter(
      ({ unseen }) => unseen === 'import' || (unseen === 'file' && mayHoldCalls(source)),
    )
    records.push(recordOf(filename, plan))
    unread.push({ filename, calls, operations: [] })
    // A bundler would stop at a syntax error itself. Here nothing else will.
    const isFatal = calls.some(({ unseen }) => unseen === 'file')
    for (const problem of plan.problems) problems.push(isFatal ? { ...problem, severity: 'error' } : problem)
  }
  return { root, options, records, unread, problems: distinct(problems) }
}
