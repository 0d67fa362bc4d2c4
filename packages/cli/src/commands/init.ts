import { existsSync, writeFileSync } from 'node:fs'
import { CONFIG_NAMES, fileError } from '@gqlfold/project'
import { defineCommand } from 'citty'
import { findSchemas } from '../init/find-schemas.ts'
import { pluginLines } from '../init/plugin-lines.ts'
import { printConfig } from '../init/print-config.ts'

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
    console.log(present ? `${present} exists, and was left as it is.` : writeConfig(args.schema, args.out))
    console.log(`\n${pluginLines('.')}`)
  },
})

function writeConfig(schema: string | undefined, output: string | undefined): string {
  const found = schema ? [{ schema }] : findSchemas()
  const text = printConfig(found.length > 1 ? found : [{ ...found[0], ...(output && { output }) }])
  try {
    writeFileSync(NAME, text, { flag: 'wx' })
  } catch (error) {
    throw fileError('write', NAME, error)
  }
  const variables = text.match(/(?<=process\.env\.)\w+/g)
  const wrote = (step: string): string => `Wrote ${NAME}. ${step}, then run "npx gqlfold generate".`
  if (!found.length) return wrote('No schema was found: set its "schema"')
  if (variables) return wrote(`Set ${variables.join(' and ')}`)
  if (schema && !URL_OR_GLOB.test(schema) && !existsSync(schema)) {
    return wrote(`There is no ${schema} yet: put your schema there, or set "schema" to your endpoint's URL`)
  }
  return wrote('Check its "schema"')
}
