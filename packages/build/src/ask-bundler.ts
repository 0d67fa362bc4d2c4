import { isBuiltin } from 'node:module'
import { changesConstants, DATA_FILE, isGenerated, NO_FILE, type Host, type Target } from '@gqlfold/compiler'
import { dependenciesOf } from '@gqlfold/project'
import { createDiskHost, packageFolderOf, targetOf } from './disk/disk-host.ts'

/** Where a bundler takes an import: to a path or an id, or to nothing that it will bundle from the disk. */
export type Resolution = { readonly id: string } | 'withheld'

/** What only the bundler knows about the app's modules. */
export interface Bundler {
  /** Gives nothing where it has no opinion, and the compiler's own answer, `guess`, then stands. */
  resolve(specifier: string, importer: string, guess?: string): Promise<Resolution | undefined>
  /** The text that it will use for a file, if that may not be the disk's; `'unknown'` if it cannot be told. */
  load?(filename: string): Promise<{ readonly text: string } | 'unknown' | undefined>
  /** A file's code once every plugin has transformed it. */
  compile?(filename: string): Promise<string | undefined>
  /** Whether it runs tests, any of which may mock any module. */
  readonly runsTests?: boolean
}

function settle(answer: Resolution | undefined, guess: Target | undefined): Target | undefined {
  if (!answer) return guess
  if (answer === 'withheld') return guess === NO_FILE.unrelated ? guess : NO_FILE.withheld
  if (answer.id === guess) return guess
  // Vite's dev server serves a copy of an installed package, under a version.
  const isInstalled = guess === NO_FILE.unrelated || (typeof guess === 'string' && !!packageFolderOf(guess))
  return isInstalled && answer.id.includes('?v=') ? guess : targetOf(answer.id)
}

const plain = (text: string): string => (text.startsWith('\uFEFF') ? text.slice(1) : text).replaceAll('\r\n', '\n')

/** Of a generated module, only the first lines are read from the disk. */
const isSame = (loaded: string, onDisk = ''): boolean =>
  isGenerated(onDisk) ? loaded.startsWith(onDisk) : plain(loaded) === plain(onDisk)

/**
 * Runs the compiler with the bundler's view of the modules. The bundler answers asynchronously and the compiler cannot
 * wait, so it goes by the disk, and runs again if the bundler corrects an answer.
 */
export async function askBundler<Result extends { readonly dependencies: readonly string[] }>(
  bundler: Bundler,
  work: (host: Host) => Result,
): Promise<Result> {
  const disk = createDiskHost()
  const targets = new Map<string, Target | undefined>()
  const asked = new Set<string>()
  const compared = new Set<string>()
  /** The files that another plugin may load, with their texts. */
  const replaced = new Map<string, string | undefined>()

  async function confirmTarget(specifier: string, importer: string, guess: Target | undefined): Promise<boolean> {
    const target = settle(
      await bundler.resolve(specifier, importer, typeof guess === 'string' ? guess : undefined).catch(() => undefined),
      guess,
    )
    targets.set(`${importer}\0${specifier}`, target)
    return target === guess
  }

  async function confirmText(filename: string): Promise<boolean> {
    if (asked.has(filename)) return true
    asked.add(filename)
    const onDisk = disk.read(filename)
    const loaded = await bundler.load?.(filename).catch(() => 'unknown' as const)
    if (!loaded || (loaded !== 'unknown' && isSame(loaded.text, onDisk))) return true
    replaced.set(filename, loaded === 'unknown' ? onDisk : loaded.text)
    return false
  }

  async function confirmValues(filename: string): Promise<boolean> {
    if (compared.has(filename) || replaced.has(filename)) return true
    compared.add(filename)
    const [source, compiled] = [disk.read(filename), await bundler.compile?.(filename).catch(() => undefined)]
    if (!source || !compiled || isGenerated(source) || !changesConstants(source, compiled, filename)) return true
    replaced.set(filename, source)
    return false
  }

  for (;;) {
    const guesses: Parameters<typeof confirmTarget>[] = []
    const read = new Set<string>()
    /** The files whose values the result rests on. */
    const trusted = new Set<string>()
    const host: Host = {
      read(filename) {
        read.add(filename)
        return replaced.get(filename) ?? disk.read(filename)
      },
      replacerOf(filename) {
        trusted.add(filename)
        return replaced.has(filename) ? 'plugin' : bundler.runsTests ? 'test' : undefined
      },
      resolve(specifier, importer) {
        const key = `${importer}\0${specifier}`
        if (targets.has(key)) return targets.get(key)
        const guess = disk.resolve(specifier, importer)
        // A bundler for browsers warns when it is asked about one of Node's modules.
        if (!isBuiltin(specifier)) guesses.push([specifier, importer, guess])
        return guess
      },
    }
    let outcome: { result: Result } | { error: unknown }
    try {
      outcome = { result: work(host) }
    } catch (error) {
      outcome = { error }
    }

    if ((await Promise.all(guesses.map((guess) => confirmTarget(...guess)))).includes(false)) continue
    const dependencies = 'result' in outcome ? outcome.result.dependencies : dependenciesOf(outcome.error)
    // A schema is read from the disk whatever the bundler makes of it, but the values of a JSON file are the app's.
    const texts = dependencies.filter((file) => read.has(file) && (trusted.has(file) || !DATA_FILE.test(file)))
    if ((await Promise.all(texts.map(confirmText))).includes(false)) continue
    if ((await Promise.all([...trusted].map(confirmValues))).includes(false)) continue
    if ('error' in outcome) throw outcome.error
    return outcome.result
  }
}
