import { declareFields } from './constants.ts'
import { declareFragment, definitionOf, writeOperation } from './definitions.ts'
import { addImport, addWholeImport, load } from './import-lines.ts'
import { importDeclared, importThing } from './import-thing.ts'
import { writeCaught } from './mistakes.ts'
import { writeFile } from './obtain.ts'
import { startOfWay } from './things.ts'

// A file and its partner import each other. Either may be entered first, so while they load, neither reads anything of
// the other but a function declaration.

function addPartner(top) {
  const { draft, file } = top
  const partner = draft.addFile(draft.name('partner'), draft.anyExtension({ mayBeCommonJs: false }))
  partner.isPartner = true
  file.partners.push(partner)
  for (const each of [file, partner]) {
    if (draft.random.chance(0.6)) each.top.write(`log.push('${each.stem} in its cycle')`)
  }
  return partner
}

/** The partner calls a function of this file as it loads. */
function callWhileLoading(top, writeStatements) {
  const { draft, file, random } = top
  const name = draft.name('hoisted')
  const late = random.chance(0.12) && draft.name('late')
  if (late) top.write(`const ${late} = 'title'`)
  top.block(`export function ${name}() {`, '}', { isInFunction: true, isEarly: true }, (body) => {
    writeOperation(body)
    if (late) writeCaught(body, definitionOf(body, 'gqfn', { entries: [`'id'`, late] }))
    if (random.chance(0.3)) writeStatements(body)
  })

  const partner = addPartner(top)
  addWholeImport(file, partner)
  // Ahead of the imports that the function needs, which are then not ready.
  const isAhead = random.chance(0.02)
  if (isAhead) file.imports.unshift(file.imports.pop())
  // The partner does not wait for an import of this file that has a top-level `await`.
  draft.mayReadImportEarly ||= isAhead || draft.awaitsAnywhere
  const hoisted = importDeclared(partner, { file, exported: name, thing: startOfWay({ kind: 'effect' }) })
  partner.top.write(`${hoisted.name}()`)
  if (random.chance(0.4)) top.write(`${name}()`)
  return partner
}

/** Each file uses a fragment of the other, in a callback that runs only once both have loaded. */
function shareFragments(top) {
  const { file } = top
  const own = top.export(declareFragment(top))
  const partner = addPartner(top)
  const entries = ['q.id', importDeclared(partner, own).name]
  const theirs = partner.top.export(declareFragment(partner.top, { definer: 'fragment', entries }))
  // Not through this file's barrel, which may have been loaded first, by a file that it has no cycle with.
  const local = top.draft.name('local')
  addWholeImport(file, partner, `* as ${local}`)
  top.write(`log.push(${definitionOf(top, 'query', { entries: [`${local}.${theirs.exported}`] })})`)
  return partner
}

export const canHaveCycle = (scope) => scope.isTop && !scope.file.isCommonJs && !scope.file.isPartner

export const writeCycle = (top, writeStatements) =>
  top.random.chance(0.7) ? callWhileLoading(top, writeStatements) : shareFragments(top)

/** Enters a new cycle at the partner, for the sake of a constant. Without that import, the two would load the other way. */
export function enterCycleAtPartner(scope, writeStatements) {
  const { draft } = scope
  const writeBoth = (top) => {
    const partner = writeCycle(top, writeStatements)
    return partner.top.export(declareFields(partner.top))
  }
  const { file, made } = writeFile(draft, writeBoth, draft.anyExtension({ mayBeCommonJs: false }))
  writeOperation(scope, { required: importThing(scope, made) })
  load(scope, file)
}

/**
 * A cycle with no side effects that loads only if it is entered at its first file, and the import of that file is there
 * only for a call's constant. Nothing else may import from it.
 */
export function enterFragileCycle(scope) {
  const { draft, file } = scope
  const [first, second] = ['first', 'second'].map((prefix) => draft.addFile(draft.name(prefix), 'ts'))
  const [field, base, derived, read] = ['field', 'base', 'derived', 'read'].map((prefix) => draft.name(prefix))
  addImport(first, second, base)
  first.top.write(`export const ${field} = 'title', ${derived} = ${base}`)
  addImport(second, first, derived)
  second.top.write(`export const ${base} = 'base', ${read} = () => ${derived}`)

  addImport(file, first, field)
  addImport(file, second, read)
  writeOperation(scope, { required: startOfWay({ kind: 'fields', name: field, use: '[NAME]' }) })
  scope.write(`log.push(${read}())`)
}
