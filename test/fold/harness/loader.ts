import { setImmediate as nextTurn } from 'node:timers/promises'
import vm from 'node:vm'
import * as runtime from '@gqlfold/runtime'
import * as folded from '@gqlfold/runtime/folded'
import { commonJsNames } from './commonjs-names.ts'
import { thinModule } from './thin-module.ts'
import { isCommonJs, transpile } from './transpile.ts'

export const LIBRARIES = { gqlfold: runtime, 'gqlfold/folded': folded }

const GLOBALS = 'harness:globals'
const REQUIRE = 'harness:require'
const WRAPPER = ['module', 'exports', 'require', 'flag', 'log']
const AsyncFunction = (async () => {}).constructor

/**
 * One run of an app, `{ entry, sources, resolve }`. In the format `esm` V8 links and evaluates its modules; in the
 * format `cjs` they are converted first. Files can read `flag`, which is true, and write to `log`.
 */
export class Loader {
  log = []
  #app
  #format
  #libraries
  #scripts = new Map()
  #modules = new Map()
  #linkErrors = new Map()
  #pending = new Set()
  #sharedGlobals

  constructor(app, format, libraries = LIBRARIES) {
    this.#app = app
    this.#format = format
    this.#libraries = libraries
  }

  /** Runs the entry as CommonJS, and gives its exports. */
  requireEntry() {
    return this.#require(this.#app.entry)
  }

  /** Runs the entry, with its top-level `await`, and gives `{ exports }`. */
  async importEntry() {
    const { entry, sources } = this.#app
    if (this.#format === 'cjs') {
      this.#require(entry)
      await this.#scripts.get(entry).finished
      return this.#scripts.get(entry).module
    }
    // Linking runs nothing, and cannot be done in the middle of a `require`.
    for (const id of [...sources.keys(), ...Object.keys(this.#libraries)]) await this.#link(id)
    const module = this.#linked(entry)
    await module.evaluate()
    return { exports: this.#isScript(entry) ? module.namespace.default : module.namespace }
  }

  /** Waits for each `import()`, and for what follows from it. */
  async settle() {
    do {
      await Promise.allSettled(this.#pending)
      await nextTurn()
    } while (this.#pending.size)
  }

  #resolve(specifier, importer) {
    if (specifier in this.#libraries) return specifier
    const id = this.#app.resolve(specifier, importer)
    if (!this.#app.sources.has(id)) throw new Error(`Cannot find module "${specifier}".`)
    return id
  }

  #isScript(id) {
    return this.#format === 'cjs' || (!(id in this.#libraries) && isCommonJs(id, this.#app.sources.get(id)))
  }

  #code(id) {
    return transpile(id, this.#app.sources.get(id), this.#isScript(id) ? 'cjs' : 'esm')
  }

  #requireFrom(importer) {
    return (specifier) => this.#require(this.#resolve(specifier, importer))
  }

  #require(id) {
    if (!this.#isScript(id)) return this.#requireModule(id)
    if (id in this.#libraries) return this.#libraries[id]
    if (!this.#scripts.has(id)) {
      const module = { exports: {} }
      const script = { module, finished: undefined }
      const body = this.#compileScript(id)
      this.#scripts.set(id, script)
      script.finished = body.call(module.exports, module, module.exports, this.#requireFrom(id), true, this.log)
    }
    return this.#scripts.get(id).module.exports
  }

  #compileScript(id) {
    const code = this.#code(id)
    if (id === this.#app.entry && !id.endsWith('.cjs') && /\bawait\b/.test(code)) {
      try {
        return new Function(...WRAPPER, code)
      } catch {
        // CommonJS has no top-level `await`, but nothing waits for the entry's exports, so it can do with a function's.
        return new AsyncFunction(...WRAPPER, code)
      }
    }
    const importModuleDynamically = code.includes('import(') ? this.#importFrom(id) : undefined
    return vm.compileFunction(code, WRAPPER, { filename: id, importModuleDynamically })
  }

  /** As in Node, `require` evaluates an ES module on the spot, unless that would close a cycle. */
  #requireModule(id) {
    const module = this.#linked(id)
    if (this.#reachedFrom(module).some(({ status }) => status === 'evaluating')) {
      throw new Error(`Cannot require the ES module "${id}" in a cycle.`)
    }
    module.evaluate().catch(() => {})
    if (module.status === 'errored') throw module.error
    return module.namespace
  }

  #importFrom(importer) {
    return (specifier) => {
      const imported = this.#import(specifier, importer)
      const settled = imported.catch(() => {}).then(() => this.#pending.delete(settled))
      this.#pending.add(settled)
      return imported
    }
  }

  async #import(specifier, importer) {
    await nextTurn()
    const id = this.#resolve(specifier, importer)
    if (this.#format === 'cjs') {
      const exports = this.#require(id)
      this.#modules.set(
        id,
        thinModule(Object.keys(exports), () => exports),
      )
      await this.#link(id)
    }
    const module = this.#linked(id)
    await module.evaluate()
    return module
  }

  #linked(id) {
    if (this.#linkErrors.has(id)) throw this.#linkErrors.get(id)
    return this.#module(id)
  }

  async #link(id) {
    try {
      const module = this.#module(id)
      // All are found first: an error inside Node's linker would also be an unhandled rejection.
      this.#reachedFrom(module)
      if (module.status === 'unlinked') await module.link((specifier, importer) => this.#follow(specifier, importer))
    } catch (error) {
      // It matters only if the program goes on to load that module.
      this.#linkErrors.set(id, error)
    }
  }

  #reachedFrom(module) {
    const reached = new Set([module])
    for (const each of reached) {
      for (const specifier of each.dependencySpecifiers) {
        if (!this.#globals(specifier, each)) reached.add(this.#imported(specifier, each))
      }
    }
    return [...reached]
  }

  #imported(specifier, importer) {
    return this.#module(this.#resolve(specifier, importer.identifier))
  }

  /** The values for an import that the harness or the transpiler has added. */
  #globals(specifier, importer) {
    const require = this.#requireFrom(importer.identifier)
    if (specifier === REQUIRE) return { require }
    if (specifier === GLOBALS) return { flag: true, log: this.log }
    return specifier === 'module' ? { createRequire: () => require } : undefined
  }

  #follow(specifier, importer) {
    const globals = this.#globals(specifier, importer)
    if (specifier === GLOBALS) return (this.#sharedGlobals ??= this.#provide(globals))
    return globals ? this.#provide(globals) : this.#imported(specifier, importer)
  }

  /** Stands in for globals, so it is evaluated before any of the app is. */
  async #provide(values) {
    const module = new vm.SyntheticModule(Object.keys(values), () => {
      for (const [name, value] of Object.entries(values)) module.setExport(name, value)
    })
    await module.link(() => {})
    await module.evaluate()
    return module
  }

  #module(id) {
    if (!this.#modules.has(id)) this.#modules.set(id, this.#createModule(id))
    return this.#modules.get(id)
  }

  #createModule(id) {
    const library = this.#libraries[id]
    if (library) return thinModule(Object.keys(library), () => library)
    let code = this.#code(id)
    if (this.#isScript(id)) return thinModule(commonJsNames(code), () => this.#require(id))
    if (/\b(flag|log)\b/.test(code)) code += `\nimport { flag, log } from '${GLOBALS}'`
    if (/\brequire\(/.test(code)) code += `\nimport { require } from '${REQUIRE}'`
    return new vm.SourceTextModule(code, { identifier: id, importModuleDynamically: this.#importFrom(id) })
  }
}
