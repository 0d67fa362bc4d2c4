import { foldText, type FoldResult, type Host, type TextOptions } from '@gqlfold/compiler'
import { createNodeHost, isWorthReading } from './disk/disk-host.ts'

/** A bundler's resolver. It gives nothing where it has no opinion, and the compiler's own answer then stands. */
export type Resolve = (specifier: string, importer: string) => Promise<string | undefined>

/**
 * Folds with a bundler's own resolver, which knows its aliases. That resolver is asynchronous and the compiler is not,
 * so the compiler goes by its own guesses, and runs again only if the bundler corrects one.
 */
export async function foldWithResolver(source: string, options: TextOptions, resolve: Resolve): Promise<FoldResult> {
  const disk = createNodeHost()
  const confirmed = new Map<string, string | undefined>()

  for (;;) {
    const guesses: [key: string, specifier: string, importer: string, guess: string | undefined][] = []
    const host: Host = {
      read: disk.read,
      resolve(specifier, importer) {
        const key = `${importer}\0${specifier}`
        if (confirmed.has(key)) return confirmed.get(key)
        const guess = disk.resolve(specifier, importer)
        guesses.push([key, specifier, importer, guess])
        return guess
      },
    }
    let outcome: () => FoldResult
    try {
      const result = foldText(source, host, options)
      outcome = () => result
    } catch (error) {
      outcome = () => {
        throw error
      }
    }

    const agreed = await Promise.all(
      guesses.map(async ([key, specifier, importer, guess]) => {
        const answer = (await resolve(specifier, importer).catch(() => undefined)) ?? guess
        const path = answer === guess || (answer && isWorthReading(answer)) ? answer : undefined
        confirmed.set(key, path)
        return path === guess
      }),
    )
    if (agreed.every(Boolean)) return outcome()
  }
}
