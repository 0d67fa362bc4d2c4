import { existsSync, writeFileSync } from 'node:fs'
import { CONFIG_NAMES, fileError, type GenerateConfig } from '@gqlfold/project'
import { defineCommand } from 'citty'
import { carryOverDrift } from '../init/carry-over-drift.ts'
import { findSchemas } from '../init/find-schemas.ts'
import { pluginLines } from '../init/plugin-lines.ts'
import { printConfig } from '../init/print-config.ts'
import { readDriftConfig } from '../init/read-drift-config.ts'

const NAME = 'gqlfold.config.ts'
const URL_OR_GLOB = /^https?:|[*?{[]/

export const init = defineCommand({
  meta: { name: 'init', description: 'Write the config file, and show how to add the plugin' },
  args: {
    schema: { type: 'string', valueHint: 'path', description: 'A path, glob or URL, in place of a search' },
    out: { type: 'string', valueHint: 'dir', description: 'Where the generated module is to go' },
  },
  run({ args }): void {
    const present = CONFIG_NAMES.find((name) => existsSync(name))
    console.log(present ? `${present} exists, and was left as it is.` : createConfig(args.schema, args.out))
    console.log(`\n${pluginLines('.')}`)
  },
})

/** Flags come first, then gql-drift's config, then what a search finds. */
function createConfig(schema: string | undefined, output: string | undefined): string {
  const drift = readDriftConfig()
  const given: GenerateConfig = { ...drift?.entry, ...(schema && { schema }), ...(output && { output }) }
  const found = given.schema ? [] : findSchemas()
  const entry = { ...found[0], ...given }
  if (!drift) return writeConfig(found.length > 1 ? found : [entry], schema)
  const carried = carryOverDrift(entry, drift)
  return `${writeConfig([carried.entry, ...found.slice(1)], schema)}\n${carried.note}`
}

function writeConfig(entries: readonly GenerateConfig[], schema: string | undefined): string {
  const text = printConfig(entries)
  try {
    writeFileSync(NAME, text, { flag: 'wx' })
  } catch (error) {
    throw fileError('write', NAME, error)
  }
  const variables = text.match(/(?<=process\.env\.)\w+/g)
  const wrote = (step: string): string => `Wrote ${NAME}. ${step}, then run "npx gqlfold generate".`
  if (!entries[0]?.schema) return wrote('No schema was found: set its "schema"')
  if (variables) return wrote(`Set ${variables.join(' and ')}`)
  if (schema && !URL_OR_GLOB.test(schema) && !existsSync(schema)) {
    return wrote(`There is no ${schema} yet: put your schema there, or set "schema" to your endpoint's URL`)
  }
  return wrote('Check its "schema"')
}
