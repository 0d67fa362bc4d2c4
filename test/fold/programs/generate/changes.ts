import { declareReplaceable, isWhole, rivalOf } from './builders.ts'
import { declareChangeable, writeSelfChanging } from './constants.ts'
import { declareLetFragment, leafFragment, writeOperation } from './definitions.ts'
import { addWholeImport, load, specifierOf } from './import-lines.ts'
import { importThing } from './import-thing.ts'
import { writeFile } from './obtain.ts'
import { fill, startOfWay } from './things.ts'

/** Writes the statement that changes a thing. */
function writeChange(scope, thing) {
  const rival = thing.kind === 'builder' ? rivalOf(scope, thing) : undefined
  const other = thing.kind === 'fragment' ? leafFragment(scope) : rival?.text
  const line = scope.write(fill(thing.change ?? thing.rebind, { NAME: thing.name, OTHER: other }))
  if (rival) thing.slot.from.push({ lines: [line], from: [rival.way] })
}

/** Declares a function at the top level, which any later statement may call. */
export function declareEffect(top, writeBody) {
  const effect = startOfWay({ kind: 'effect', name: top.draft.name('effect'), use: 'NAME()' })
  top.block(`function ${effect.name}() {`, '}', { isInFunction: true }, writeBody)
  top.things.push(effect)
  return top.export(effect)
}

const declareAnyChangeable = (scope) =>
  scope.random.pick([declareChangeable, declareChangeable, declareChangeable, declareReplaceable, declareLetFragment])(
    scope,
  )

function writeUse(scope, thing) {
  if (thing.kind !== 'builder') writeOperation(scope, { required: thing })
  else writeOperation(scope, { definer: isWhole(thing) ? 'query' : thing.holds, builder: thing })
}

/** Changes a thing of this scope, and uses it afterwards and perhaps before. */
export function changeHere(scope) {
  const thing = declareAnyChangeable(scope)
  if (scope.random.chance(0.5)) writeUse(scope, thing)
  writeChange(scope, thing)
  writeUse(scope, thing)
}

/** Uses a thing of a second file, which a third changes: by itself, or by a function of the second. */
export function changeFromThirdFile(scope) {
  const { draft } = scope
  const { made } = writeFile(draft, (top) => {
    const thing = declareAnyChangeable(top)
    const source = top.export(thing)
    return { source, setter: thing.rebind && declareEffect(top, (body) => writeChange(body, thing)) }
  })
  const third = writeFile(draft, (top) => {
    if (made.setter) top.write(`${importThing(top, made.setter).name}()`)
    else writeChange(top, importThing(top, made.source))
  })
  load(scope, third.file)
  writeUse(scope, importThing(scope, made.source))
}

/** Uses an export of a CommonJS file that one of its own functions changes. */
export function changeInCommonJs(scope) {
  const { draft, file, random } = scope
  const source = writeFile(draft, writeSelfChanging, 'cjs').file
  const name = draft.name('settings')
  if (file.isCommonJs || random.chance(0.5)) scope.write(`const ${name} = require('${specifierOf(source, random)}')`)
  else addWholeImport(file, source, name)
  if (random.chance(0.7)) scope.write(`${name}.swap()`)
  writeUse(scope, startOfWay({ kind: 'fields', name, use: '[NAME.field]' }))
}
