import { throughBarrel } from './barrels.ts'
import { addImport, addWholeImport, importType, specifierOf } from './import-lines.ts'
import { fill, MAY_ESCAPE, MUST_REPORT, passOn } from './things.ts'

// In these, `FROM` is the specifier, `KEY` the exported name and `LOCAL` a new name.

const REQUIRES = [
  { line: `const { KEY: LOCAL } = require('FROM')`, name: 'LOCAL', demand: MUST_REPORT, label: 'require' },
  { line: `const LOCAL = require('FROM')`, name: 'LOCAL.KEY', demand: MUST_REPORT, label: 'require' },
  { line: `const LOCAL = require('FROM').KEY`, name: 'LOCAL', demand: MUST_REPORT, label: 'require' },
  { name: `require('FROM').KEY`, demand: MUST_REPORT, label: 'require' },
  {
    line: `import LOCAL = require('FROM')`,
    name: 'LOCAL.KEY',
    needs: ['ts', 'top'],
    demand: MUST_REPORT,
    label: 'import = require',
  },
]

const AWAITS = [
  { line: `const { KEY: LOCAL } = await import('FROM')`, name: 'LOCAL', demand: MAY_ESCAPE, label: 'await import' },
  { line: `const LOCAL = await import('FROM')`, name: 'LOCAL.KEY', demand: MAY_ESCAPE, label: 'await import' },
  { line: `const LOCAL = (await import('FROM')).KEY`, name: 'LOCAL', demand: MAY_ESCAPE, label: 'await import' },
]

/** An export's thing as another file has it, under `name`. */
export const arrive = (source, lines, name, traits) =>
  passOn(source.thing, lines, { ...traits, name: name + (source.path ?? ''), rebind: undefined })

function importByStatement(scope, source, forms) {
  const { line, name, demand, label } = scope.pickAllowed(forms)
  const values = { FROM: specifierOf(source.file, scope.random), KEY: source.exported, LOCAL: scope.draft.name('got') }
  const thing = arrive(source, line ? [scope.write(fill(line, values))] : [], fill(name, values), { demand, label })
  // `new` would take the parentheses of `require()` for its own.
  return line ? thing : { ...thing, use: thing.use.replace('new NAME', 'new (NAME)') }
}

function importStatically(importer, source) {
  const { draft, random } = importer.top
  const { file, exported } = source
  const local = draft.name('local')
  const isNamed = exported !== 'default'
  const form = random.weighted([
    [isNamed ? 6 : 0, () => arrive(source, [addImport(importer, file, exported)], exported)],
    [isNamed ? 0 : 4, () => arrive(source, [addWholeImport(importer, file, local)], local)],
    [2, () => arrive(source, [addImport(importer, file, `${exported} as ${local}`)], local)],
    [2, () => arrive(source, [addWholeImport(importer, file, `* as ${local}`)], `${local}.${exported}`)],
  ])
  const thing = form()
  if (importer.isTypeScript && file.isTypeScript && random.chance(0.2)) importType(importer, file)
  return thing
}

/** Imports an export with a declaration, perhaps through a barrel. */
export function importDeclared(importer, source) {
  if (!importer.imported.has(source)) {
    const nearest = importer.top.random.chance(0.2) ? throughBarrel(importer, source) : source
    importer.imported.set(source, importStatically(importer, nearest))
  }
  return importer.imported.get(source)
}

/** Brings an export of a finished file into a scope, in any way that the scope allows. */
export function importThing(scope, source) {
  const { draft, file, random } = scope
  if (file.isCommonJs && !(scope.canAwait && random.chance(0.5))) {
    return importByStatement(scope, random.chance(0.15) ? throughBarrel(file, source) : source, REQUIRES)
  }
  if (file.isCommonJs || (scope.canAwait && random.chance(scope.isTop ? 0.06 : 0.6))) {
    return importByStatement(scope, source, AWAITS)
  }
  if (!draft.awaitsAnywhere && random.chance(0.04)) return importByStatement(scope, source, REQUIRES)
  return importDeclared(file, source)
}

export function fromLibrary(scope, name) {
  const source = scope.draft.exports.find(({ file, exported }) => file.isLibrary && exported === name)
  return importThing(scope, source)
}
