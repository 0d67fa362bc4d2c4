import { stripVTControlCharacters } from 'node:util'
import { provideGraphql, UserError } from '@gqlfold/project'
import { renderUsage, runCommand, type ArgsDef, type CommandDef } from 'citty'
import { version } from '../../../package.json'
import { checkFlags } from './check-flags.ts'

// Loaded on demand, so that no command pays for another's dependencies.
const commands: Record<string, () => Promise<CommandDef>> = {
  init: async () => (await import('./commands/init.ts')).init as unknown as CommandDef,
  generate: async () => (await import('./commands/generate.ts')).generate as unknown as CommandDef,
  check: async () => (await import('./commands/check.ts')).check as unknown as CommandDef,
  manifest: async () => (await import('./commands/manifest.ts')).manifest as unknown as CommandDef,
  convert: async () => (await import('./commands/convert.ts')).convert as unknown as CommandDef,
}

const root: CommandDef = {
  meta: { name: 'gqlfold', version, description: 'Typed GraphQL builder calls that fold into constants' },
  subCommands: commands,
}

/** Runs the command line, and gives its exit code. */
export async function main(argv: string[]): Promise<number> {
  try {
    await dispatch(argv)
    return Number(process.exitCode ?? 0)
  } catch (error) {
    // citty does not export the class of its own errors.
    if (!(error instanceof UserError) && (error as Error).name !== 'CLIError') throw error
    console.error(stripVTControlCharacters((error as Error).message))
    return 1
  }
}

async function dispatch([name, ...rawArgs]: string[]): Promise<void> {
  if (name === undefined || isHelp(name)) return showUsage(root)
  if (name === '--version' || name === '-v') return console.log(version)
  if (!Object.hasOwn(commands, name)) {
    throw new UserError(`Unknown command "${name}". Use one of: ${Object.keys(commands).join(', ')}.`)
  }
  const command = await commands[name]!()
  if (rawArgs.some(isHelp)) return showUsage(command, root)
  checkFlags(name, command.args as ArgsDef, rawArgs)
  provideGraphql(await import('graphql'))
  await runCommand(command, { rawArgs })
}

const isHelp = (arg: string): boolean => arg === '--help' || arg === '-h'

async function showUsage(command: CommandDef, parent?: CommandDef): Promise<void> {
  const usage = await renderUsage(command, parent)
  console.log(process.stdout.isTTY ? usage : stripVTControlCharacters(usage))
}
