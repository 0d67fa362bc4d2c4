import vm from 'node:vm'

/**
 * A real ES module that exports an object's members. `load` gives the object when the module is evaluated, and until
 * then each export is in its temporal dead zone, which those of a `vm.SyntheticModule` are not.
 */
export function thinModule(names, load) {
  const named = [...new Set(names)].filter((name) => name !== 'default')
  const code = `
    const whole = import.meta.load()
    const { ${named.map((name) => `${name}: _${name}`)} } = whole
    export { ${named.map((name) => `_${name} as ${name}`)} }
    export default whole?.__esModule ? whole.default : whole`
  return new vm.SourceTextModule(code, { initializeImportMeta: (meta) => Object.assign(meta, { load }) })
}
