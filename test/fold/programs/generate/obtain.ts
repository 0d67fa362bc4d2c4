import { importThing } from './import-thing.ts'

/**
 * Writes a file, which may log as it loads, and finishes it.
 * `write` gets its top level; what that gives comes back as `made`.
 */
export function writeFile(draft, write, extension = draft.anyExtension({ mayBeCommonJs: true })) {
  const file = draft.addFile(draft.name('file'), extension)
  if (draft.random.chance(0.4)) file.top.write(`log.push('${file.stem}')`)
  const made = write(file.top)
  draft.finish(file)
  return { file, made }
}

/** Has `create` declare a thing in a new file, and gives its export. */
export const exportFromNewFile = (draft, create) => writeFile(draft, (top) => top.export(create(top))).made

/**
 * Gives a thing that `fits`: one in scope, one that another file exports, or one that `create` declares, here or in a
 * new file.
 */
export function obtain(scope, fits, create) {
  const { draft, random } = scope
  const inScope = scope.things.filter(fits)
  const exported = draft.exports.filter(({ thing }) => fits(thing))
  return random.weighted([
    [inScope.length ? 5 : 0, () => random.pick(inScope)],
    [exported.length ? 4 : 0, () => importThing(scope, random.pick(exported))],
    [draft.hasRoom ? 2 : 0, () => importThing(scope, exportFromNewFile(draft, create))],
    [1.5, () => create(scope)],
  ])()
}
