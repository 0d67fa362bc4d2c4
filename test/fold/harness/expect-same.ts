import { expect } from 'vitest'
import { MODES } from './modes.ts'
import { FORMATS, observe } from './observe.ts'
import { Project } from './project.ts'

/** Expects each mode to do what the plain run does, in each format. Gives each mode's calls, by file. */
async function compare(files, modes, formats, expectErrors) {
  const project = new Project(files)
  const plain = project.build('off')
  const apps = modes.map((mode) => project.build(mode))
  for (const format of formats) {
    const expected = await observe(plain, format)
    expectErrors(expect(expected.errors, `the errors with folding off, as ${format}`))
    for (const [index, app] of apps.entries()) {
      expect(await observe(app, format), `${modes[index]}, as ${format}`).toStrictEqual(expected)
    }
  }
  return apps.map((app) => app.calls)
}

const ofEntry = (callsByFile) => Object.values(callsByFile)[0]

/**
 * Expects the `out` and the log of the plain run, which must not throw. Gives each mode's calls, by file.
 * Only the entry can have a top-level `await` as CommonJS: for any other, give `['esm']` as the formats.
 */
export const expectSameByFile = (files, modes = MODES, formats = FORMATS) =>
  compare(files, modes, formats, (errors) => errors.toEqual([]))

/** The same, giving each mode's calls of the entry. */
export const expectSame = async (files, modes = MODES, formats = FORMATS) =>
  (await expectSameByFile(files, modes, formats)).map(ofEntry)

/** The same for a program that throws or logs an error with this message, or a part or a pattern of it. */
export async function expectSameError(files, message, modes = MODES, formats = FORMATS) {
  const matching = typeof message === 'string' ? expect.stringContaining(message) : expect.stringMatching(message)
  const expectErrors = (errors) => errors.toContainEqual(expect.objectContaining({ message: matching }))
  return (await compare(files, modes, formats, expectErrors)).map(ofEntry)
}

export async function expectFolded(files, modes = MODES, formats = FORMATS) {
  for (const calls of await expectSame(files, modes, formats)) {
    expect(calls).not.toHaveLength(0)
    expect(calls.filter((call) => !call.folded)).toEqual([])
  }
}

/** Expects the entry's last call to be left to the runtime. */
export async function expectLeft(files, reason, modes = MODES, formats = FORMATS) {
  for (const calls of await expectSame(files, modes, formats)) expect(calls.at(-1).reason ?? 'folded').toMatch(reason)
}
