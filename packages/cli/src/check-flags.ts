import { parseArgs } from 'node:util'
import { UserError } from '@gqlfold/project'
import type { ArgsDef } from 'citty'

/** Refuses an unknown flag, and one that lacks its value. citty lets both through. */
export function checkFlags(command: string, definitions: ArgsDef, args: string[]): void {
  const options = Object.fromEntries(
    Object.entries(definitions)
      .filter(([, { type }]) => type !== 'positional')
      .map(([name, { type }]) => [name, { type: type === 'boolean' ? 'boolean' : 'string' } as const]),
  )
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue
    if (!Object.hasOwn(options, token.name)) {
      const known = Object.keys(options).map((name) => `--${name}`)
      throw new UserError(`Unknown flag ${token.rawName}. "gqlfold ${command}" takes ${known.join(', ')}.`)
    }
    const lacksValue = !token.value || (!token.inlineValue && token.value.startsWith('--'))
    if (options[token.name]!.type === 'string' && lacksValue) throw new UserError(`${token.rawName} needs a value.`)
  }
}
