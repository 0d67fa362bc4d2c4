import { readFileSync } from 'node:fs'
import { distinct, FoldError, mightHoldCalls, planText, type Plan, type Problem } from '@gqlfold/compiler'
import { createNodeHost, recordOf, Session, type FileRecord } from '@gqlfold/build'
import { loadProject, readText, type PluginOptions } from '@gqlfold/project'
import { globSync } from 'tinyglobby'

/** Where builds put their output. Folders whose names begin with a dot are skipped too. */
const NOT_SOURCE = ['**/node_modules/**', 'dist/**', 'build/**', 'out/**', 'coverage/**', '**/*.d.{ts,mts,cts}']

type FilePlan = Pick<Plan, 'calls' | 'problems' | 'operations'>

export interface PlannedProject {
  readonly root: string
  readonly options: PluginOptions
  readonly records: FileRecord[]
  /** Each once, however many files lead to it. */
  readonly problems: Problem[]
}

/** Does for every source file what the plugin would, short of changing it. */
export function planProject(directory: string, given: PluginOptions): PlannedProject {
  const project = loadProject(directory)
  const root = project.configFile ? project.root : directory
  const session = new Session(given, directory)
  const { options, filter } = session
  const host = createNodeHost()
  const plans = new Map<string, FilePlan>()

  const found = globSync('**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte}', {
    cwd: root,
    absolute: true,
    ignore: NOT_SOURCE,
  })
  for (const filename of found.filter(filter.accepts).sort()) {
    try {
      const source = sourceOf(filename)
      if (!mightHoldCalls(source)) continue
      const [plan = unchecked(filename)] = planText(source, host, session.settingsFor(filename)) ?? []
      plans.set(filename, plan)
    } catch (error) {
      if (!(error instanceof FoldError)) throw error
      plans.set(filename, { calls: [], problems: [...error.problems], operations: [] })
    }
  }
  const records = [...plans].map(([filename, plan]) => recordOf(filename, plan))
  return { root, options, records, problems: distinct([...plans.values()].flatMap((plan) => plan.problems)) }
}

/** A bundler would report the syntax error itself. Here nothing else will. */
function unchecked(file: string): FilePlan {
  const message = 'This file cannot be parsed, or is too large, so its calls were not read. Mend it, or exclude it.'
  return {
    calls: [],
    operations: [],
    problems: [{ file, line: 1, column: 1, severity: 'warning', message, frame: '' }],
  }
}

/** As a bundler reads it, unless it is in UTF-16, which TypeScript reads too. */
function sourceOf(filename: string): string {
  const source = readFileSync(filename, 'utf8')
  return source.slice(0, 4).includes('\0') ? readText(filename) : source
}
