import { GENERATED_MARK } from '@gqlfold/project/text'
import { arrayNotation } from './array-notation.ts'
import { callbackNotation } from './callback-notation.ts'
import { writeComments, writeVariables } from './definition-parts.ts'
import type { VariableTypes } from './fragment-variables.ts'
import { relativeImport } from './module-paths.ts'
import { withFragments, type Definition, type Module, type Spreads } from './module.ts'
import type { Context } from './notation.ts'
import { braces, quote } from './syntax.ts'

export interface ModuleOptions {
  readonly notation: 'callback' | 'array'
  /** The module that exports `b` and `schema`. A relative one is seen from the output folder. */
  readonly from?: string
  /** How imports between the modules end. Default: `'js'`, which Node needs once they are compiled. */
  readonly importExtension?: 'js' | 'ts' | 'none'
}

/** What is known of the definitions of all modules together. */
interface Project {
  readonly spreads: Spreads
  readonly names: ReadonlyMap<Definition, string>
  readonly variables: ReadonlyMap<Definition, VariableTypes>
  readonly homes: ReadonlyMap<Definition, string>
}

const HEADER = `${GENERATED_MARK} convert. Remove this line before you edit, and it is never overwritten.`

export function writeModule(module: Module, project: Project, options: ModuleOptions): string {
  const { spreads, names, variables, homes } = project
  const { notation, from, importExtension = 'js' } = options
  const imports = new Bindings()
  const fragmentImports = new Bindings()
  const reexports = new Bindings()
  let makesBuilder = false

  const specifierOf = (definition: Definition): string =>
    relativeImport(module.path, homes.get(definition)!).replace(
      /\.ts$/,
      importExtension === 'none' ? '' : `.${importExtension}`,
    )

  const builder: Context['builder'] = (name) => {
    if (from && name !== 'enumValue' && name !== '$enum') {
      const specifier = /^\.\.?(\/|$)/.test(from) ? relativeImport(module.path, from) : from
      return name === 'b' ? imports.add(specifier, 'b') : `${imports.add(specifier, 'schema')}.${name}`
    }
    makesBuilder ||= name === 'b'
    imports.add('gqlfold', name === 'b' ? 'createBuilder' : name)
    return name
  }

  const isOwn = (definition: Definition): boolean => homes.get(definition) === module.path
  const statements = withFragments(module.definitions, spreads)
    .filter(isOwn)
    .map((definition) => {
      const fragment: Context['fragment'] = ({ name }) => {
        const used = spreads.get(definition)!.get(name.value)!
        return isOwn(used) ? names.get(used)! : fragmentImports.add(specifierOf(used), names.get(used)!)
      }
      const types = variables.get(definition)
      const write = notation === 'array' ? arrayNotation : callbackNotation
      const code = write(definition, writeVariables(definition, types), { builder, fragment })
      return [...writeComments(definition, types), `export const ${names.get(definition)} = ${code}`].join('\n')
    })
  for (const definition of module.moved) reexports.add(specifierOf(definition), names.get(definition)!)

  const paragraphs = [
    [...imports.lines('import'), ...fragmentImports.lines('import')].join('\n'),
    reexports.lines('export').join('\n'),
    makesBuilder && 'const b = createBuilder()',
    ...statements,
  ]
  return `${HEADER}\n${paragraphs.filter(Boolean).join('\n\n') || 'export {}'}\n`
}

/** Names, grouped by the module that they come from. */
class Bindings {
  readonly #names = new Map<string, Set<string>>()

  add(specifier: string, name: string): string {
    this.#names.set(specifier, (this.#names.get(specifier) ?? new Set<string>()).add(name))
    return name
  }

  /** Packages first, then relative paths, each in order. */
  lines(keyword: 'import' | 'export'): string[] {
    return [...this.#names.keys()]
      .sort()
      .sort((a, b) => Number(a.startsWith('.')) - Number(b.startsWith('.')))
      .map((specifier) => `${keyword} ${braces([...this.#names.get(specifier)!].sort())} from ${quote(specifier)}`)
  }
}
