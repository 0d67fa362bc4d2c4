const COMPILED_EXTENSIONS = { ts: 'js', tsx: 'js', mts: 'mjs' }

/** One of the ways to name a file in an import. `@/` is an alias in tsconfig.json. */
export function specifierOf(file, random) {
  if (file.isLibrary) return file.name
  const compiled = `${file.stem}.${COMPILED_EXTENSIONS[file.extension] ?? file.extension}`
  const name = /^[cm]/.test(file.extension) ? compiled : random.pick([file.stem, file.stem, compiled, file.name])
  return (random.chance(0.15) ? '@/' : './') + name
}

/** Adds one clause, such as `a as b`, to an import that the file has or to a new one. Gives its line. */
export function addImport(importer, file, clause) {
  const { random } = importer.top
  const earlier = importer.imports.find((line) => line.clause && line.statement.file === file)
  const statement = earlier && random.chance(0.7) ? earlier.statement : { file, specifier: specifierOf(file, random) }
  importer.imports.push({ clause, statement })
  return importer.imports.at(-1)
}

/** Adds an import with no braces: `bindings` is a default or a namespace, or nothing. */
export function addWholeImport(importer, file, bindings) {
  const specifier = specifierOf(file, importer.top.random)
  importer.imports.push({ text: `import ${bindings ? `${bindings} from ` : ''}'${specifier}'` })
  return importer.imports.at(-1)
}

/** Loads a file for its side effects. */
export function load(scope, file) {
  if (scope.file.isCommonJs) scope.write(`require('${specifierOf(file, scope.random)}')`)
  else addWholeImport(scope.file, file)
}

/** Imports a type from a file too, in one of the ways that TypeScript erases. */
export function importType(importer, file) {
  const { draft, random } = importer.top
  const type = draft.name('Shape')
  const specifier = specifierOf(file, random)
  file.types.push({ text: random.pick([`export type ${type} = string`, `export interface ${type} { id: string }`]) })
  random.pick([
    () => addImport(importer, file, `type ${type}`),
    () => importer.imports.push({ text: `import type { ${type} } from '${specifier}'` }),
    () => importer.imports.push({ text: `export type { ${type} } from '${specifier}'` }),
    () => {
      addImport(importer, file, type)
      importer.types.push({ text: random.pick([`export type { ${type} }`, `type List${type} = ${type}[]`]) })
    },
  ])()
}
