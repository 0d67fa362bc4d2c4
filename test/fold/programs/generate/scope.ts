import { fill, MAY_ESCAPE, passOn } from './things.ts'

const DECLARES_NAME = /^(?:const enum|const|let|var|class|function|enum|namespace) NAME\b/

/** A place where statements are written: the top level of a file, or a block in it. */
export class Scope {
  things = []
  depth = 0
  canAwait = false
  isInFunction = false
  /** Whether it may run before its file's first statement has, when only the imports are ready. */
  isEarly = false

  constructor(draft, file) {
    this.draft = draft
    this.file = file
    this.random = draft.random
  }

  get isTop() {
    return this.depth === 0
  }

  /** Whether a template's syntax may stand here. It `needs` any of `ts`, `jsx` and `top`. */
  allows({ needs = [] }) {
    const has = { ts: this.file.isTypeScript, jsx: this.file.hasJsx, top: this.isTop }
    return needs.every((need) => has[need])
  }

  pickAllowed(templates) {
    return this.random.pick(templates.filter((template) => this.allows(template)))
  }

  write(text) {
    // The files have no semicolons, so that an edit which joins two statements shows.
    this.file.body.push({ text: '  '.repeat(this.depth) + text.replace(/^[([]/, ';$&') })
    return this.file.body.at(-1)
  }

  /** Writes a block, and gives its first and last lines. `writeBody` gets the inner scope, and the same two lines. */
  block(open, close, traits, writeBody) {
    const inner = Object.assign(new Scope(this.draft, this.file), {
      things: traits.isEarly ? [] : [...this.things],
      depth: this.depth + 1,
      canAwait: false,
      isInFunction: this.isInFunction,
      isEarly: this.isEarly,
      ...traits,
    })
    const opener = this.write(open)
    opener.closer = { text: '  '.repeat(this.depth) + close }
    writeBody(inner, [opener, opener.closer])
    this.file.body.push(opener.closer)
    return [opener, opener.closer]
  }

  /** Writes the lines that declare `values.NAME`, and may export it. `describe` makes its thing from those lines. */
  declare(templates, values, describe) {
    const isExported = this.isTop && this.random.chance(0.6)
    const isInline =
      isExported &&
      !this.file.isCommonJs &&
      templates.some((each) => DECLARES_NAME.test(each)) &&
      this.random.chance(0.7)
    const lines = templates.map((template) =>
      this.write((isInline && DECLARES_NAME.test(template) ? 'export ' : '') + fill(template, values)),
    )
    const thing = { ...describe(lines), name: values.NAME }
    this.things.push(thing)
    if (isInline) this.file.exports.push({ file: this.file, exported: thing.name, thing, local: thing })
    else if (isExported) this.export(thing)
    return thing
  }

  /** Exports a thing of the top level, unless that has been done, and gives the export. */
  export(thing) {
    const { file } = this
    const earlier = file.exports.find(({ local }) => local === thing)
    if (earlier) return earlier
    const { exported, text, ...traits } = this.#exportForm(thing.name)
    file.exports.push({ file, exported, thing: passOn(thing, [this.write(text)], traits), local: thing })
    return file.exports.at(-1)
  }

  #exportForm(name) {
    const exported = this.draft.name('renamed')
    if (this.file.isCommonJs) {
      const text = `${this.random.pick(['exports', 'module.exports'])}.${exported} = ${name}`
      return { exported, text, demand: MAY_ESCAPE, label: 'a CommonJS export' }
    }
    const forms = [
      { exported: name, text: `export { ${name} }` },
      { exported, text: `export { ${name} as ${exported} }` },
    ]
    if (!this.file.exports.some((each) => each.exported === 'default')) {
      forms.push({ exported: 'default', text: `export default ${name}` })
    }
    return this.random.pick(forms)
  }
}
