import { enclose, heldBuilder } from './builders.ts'
import { changeFromThirdFile, changeHere, changeInCommonJs, declareEffect } from './changes.ts'
import { canHaveCycle, enterCycleAtPartner, enterFragileCycle, writeCycle } from './cycles.ts'
import { anyFragment, anyOperationDefiner, definitionOf, writeOperation } from './definitions.ts'
import { addImport, addWholeImport, load, specifierOf } from './import-lines.ts'
import { arrive, importThing } from './import-thing.ts'
import { writeEarlyRead, writeMistake, writeThrow } from './mistakes.ts'
import { writeFile } from './obtain.ts'
import { fill, MAY_ESCAPE, startOfWay } from './things.ts'

const CATCH = '.catch((error) => log.push(error))'

const BLOCKS = [
  { open: 'function NAME() {', close: '} NAME()', isInFunction: true },
  { open: 'function NAME() {', close: '} NAME(); NAME()', isInFunction: true },
  { open: 'function NAME() {', close: '}', isInFunction: true },
  { open: 'const NAME = () => {', close: '}; NAME()', isInFunction: true },
  { open: '(async () => {', close: `})()${CATCH}`, isInFunction: true, canAwait: true },
  { open: '(async () => {', close: `})()${CATCH}`, isInFunction: true, canAwait: true },
  { open: 'class NAME { static {', close: '} }' },
  { open: 'if (flag) {', close: '}' },
  { open: 'if (!flag) {', close: '}' },
  { open: 'for (const NAME of [1, 2]) {', close: '}' },
  { open: 'try {', close: '} catch (error) { log.push(error) }' },
]

function writeBlock(scope) {
  const { open, close, ...traits } = scope.random.pick(BLOCKS)
  const values = { NAME: scope.draft.name('block') }
  scope.block(fill(open, values), fill(close, values), traits, writeStatements)
}

/** A call in the second block of a namespace, with a name that the first block exports and the file has too. */
function writeMergedNamespace(top) {
  const namespace = top.draft.name('Space')
  const name = top.draft.name('field')
  top.write(`const ${name} = 'outer'`)
  top.write(`namespace ${namespace} { export const ${name} = 'inner' }`)
  top.block(`namespace ${namespace} {`, '}', {}, (body) =>
    writeOperation(body, { required: startOfWay({ kind: 'fields', name, use: '[NAME]' }) }),
  )
}

function writeHeldCall(scope) {
  const definer = anyOperationDefiner(scope.random)
  writeOperation(scope, { definer, builder: heldBuilder(scope, definer) })
}

function writeEnclosedCall(scope) {
  const definer = anyOperationDefiner(scope.random)
  enclose(scope, definer, (body, builder) => body.write(`log.push(${definitionOf(body, definer, { builder })})`))
}

/** A call through a module's namespace object, which a callback is given. */
function writeCallOnNamespace(scope) {
  const { draft, file, random } = scope
  const builders = draft.exports.filter(({ thing }) => ['callback', 'query', 'gqfn'].includes(thing.holds))
  const source = random.pick(builders)
  const definer = source.thing.holds === 'gqfn' ? 'gqfn' : 'query'
  const name = draft.name('loaded')
  const writeBody = (label, earlierLines) => (body, lines) => {
    const builder = arrive(source, [...earlierLines, ...lines], `${name}.${source.exported}`, {
      demand: MAY_ESCAPE,
      label,
    })
    writeOperation(body, { definer, builder })
  }

  if (file.isCommonJs || random.chance(0.7)) {
    const open = `import('${specifierOf(source.file, random)}').then((${name}) => {`
    scope.block(open, `})${CATCH}`, { isInFunction: true }, writeBody('import().then', []))
  } else {
    const imported = addWholeImport(file, source.file, `* as ${name}_all`)
    const open = `[${name}_all].forEach((${name}) => {`
    scope.block(open, '})', { isInFunction: true }, writeBody('a namespace as an argument', [imported]))
  }
}

/** Gives a file a JSX pragma, whose import also brings a constant for a call. */
function writePragma(top) {
  const { draft, file, random } = top
  const [element, field, space] = ['element', 'field', 'ui'].map((prefix) => draft.name(prefix))
  const writeUi = (ui) => {
    ui.write(`export const ${element} = (tag, props, child) => ['${element}', child]`)
    ui.write(`export const ${field} = 'title'`)
  }
  const ui = writeFile(draft, writeUi, 'ts').file
  const prefix = random.chance(0.5) ? `${space}.` : ''
  if (prefix) addWholeImport(file, ui, `* as ${space}`)
  else for (const name of [element, field]) addImport(file, ui, name)
  file.head.push({ text: `/** @jsx ${prefix}${element} */` })
  const required = startOfWay({ kind: 'fields', name: prefix + field, use: '[NAME]' })
  top.write(`log.push(<p>{${definitionOf(top, anyOperationDefiner(random), { required })}}</p>)`)
}

/** Calls a function that a new file exports. */
function callEffect(scope) {
  const { made } = writeFile(scope.draft, (top) => declareEffect(top, writeStatements))
  scope.write(`${importThing(scope, made).name}()`)
}

function writeLookalike(scope) {
  const name = scope.draft.name('other')
  scope.write(`const ${name} = { query: (name) => name }`)
  scope.write(`log.push(${name}.query('NotOurs', (q) => [q.id]))`)
}

/** Writes one statement, with all that it needs. */
function writeStatement(scope) {
  const { draft, file, random } = scope
  const mayNest = scope.depth < 2
  const mayAddFiles = draft.hasRoom
  const when = (condition, weight) => (condition ? weight : 0)
  random.weighted([
    [10, writeOperation],
    [4, writeHeldCall],
    [1, () => scope.write(`log.push(${anyFragment(scope).name})`)],
    [1, () => scope.write(`log.push('${draft.name('step')}')`)],
    [1, changeHere],
    [1, writeMistake],
    [0.3, writeThrow],
    [0.3, writeEarlyRead],
    [0.2, writeLookalike],
    [when(mayNest, 4), writeBlock],
    [when(mayNest, 2), writeEnclosedCall],
    [when(mayNest, 0.7), writeCallOnNamespace],
    [when(scope.allows({ needs: ['ts', 'top'] }), 0.4), writeMergedNamespace],
    [when(scope.allows({ needs: ['jsx', 'top'] }) && !file.head.length, 10), writePragma],
    [when(mayAddFiles, 2), () => load(scope, writeFile(draft, writeStatements).file)],
    [when(mayAddFiles, 1), callEffect],
    [when(mayAddFiles, 2.5), changeFromThirdFile],
    [when(mayAddFiles && !draft.awaitsAnywhere, 0.5), changeInCommonJs],
    [when(mayAddFiles && canHaveCycle(scope), 2.5), () => writeCycle(scope, writeStatements)],
    [when(mayAddFiles, 1), () => enterCycleAtPartner(scope, writeStatements)],
    [when(mayAddFiles && !file.isCommonJs, 0.5), enterFragileCycle],
  ])(scope)
}

export function writeStatements(scope) {
  scope.random.repeat(1, 2, () => writeStatement(scope))
}
