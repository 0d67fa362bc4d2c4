import { relative, resolve } from 'node:path'
import { listCalls, manifestOf } from '@gqlfold/build'
import { formatPlace, formatProblem } from '@gqlfold/compiler'
import { loadProject, UserError, writeGenerated } from '@gqlfold/project'
import { defineCommand } from 'citty'
import { planProject } from '../check/plan-project.ts'
import { count } from '../count.ts'

export const manifest = defineCommand({
  meta: { name: 'manifest', description: 'Write the manifest of persisted documents, with no bundler' },
  args: {
    out: {
      type: 'string',
      valueHint: 'path',
      description: "Where it goes, in place of the config's fold.persisted.manifest",
    },
    format: { type: 'enum', options: ['flat', 'apollo'], description: "In place of the config's; flat by default" },
  },
  run({ args }): void {
    const { fold, root: configFolder } = loadProject(process.cwd())
    const path = args.out ?? (fold.persisted && resolve(configFolder, fold.persisted.manifest))
    if (!path)
      throw new UserError('The manifest has no path. Pass --out, or set "fold.persisted.manifest" in the config file.')
    const persisted = { manifest: path, format: args.format ?? fold.persisted?.format }

    const { root, records, problems, unread } = planProject(process.cwd(), { persisted })
    const errors = problems.filter(({ severity }) => severity === 'error')
    if (errors.length) throw new UserError([...errors.map(formatProblem), 'The manifest was not written.'].join('\n\n'))
    const unresolved = listCalls(unread, root).map((call) => `${formatPlace(call)}: ${call.reason}. ${call.hint}`)
    if (unresolved.length) {
      const refusal =
        'The manifest was not written, as it could lack operations. To allow a call, put "// gqlfold-dynamic" above it.'
      throw new UserError([...unresolved, refusal].join('\n'))
    }
    for (const warning of problems) console.warn(`${formatPlace(warning)}: warning: ${warning.message}`)

    const operations = records.flatMap((record) => record.operations)
    writeGenerated([manifestOf(operations, persisted)])
    for (const call of listCalls(records, root)) {
      if (call.persistable === false)
        console.log(`${formatPlace(call)} ${call.name ?? '(anonymous)'} is not persistable: ${call.reason}`)
    }
    console.log(`Wrote ${count(new Set(operations.map(({ id }) => id)).size, 'operation')} to ${relative('.', path)}.`)
  },
})
