import { Scope } from './scope.ts'
import { startOfWay } from './things.ts'

const MAX_FILES = 8

const EXTENSIONS = [
  [10, 'ts'],
  [2, 'tsx'],
  [2, 'js'],
  [1, 'jsx'],
  [1, 'mjs'],
  [1, 'mts'],
]

const LIBRARY = { name: 'gqlfold', isLibrary: true }

const LIBRARY_EXPORTS = [
  ...['gqfn', 'partial', 'gqp'].map((name) => ({ name, kind: 'builder', holds: name })),
  ...['createBuilder', 'useSchema', 'enumValue'].map((name) => ({ name, kind: 'library', holds: name })),
].map((thing) => ({ file: LIBRARY, exported: thing.name, thing: startOfWay(thing) }))

/** A file being written. A line is `{ text }`, or one name of an import, `{ clause, statement }`. */
class DraftFile {
  head = []
  imports = []
  body = []
  types = []
  /** Its exports, as `{ file, exported, thing }`. */
  exports = []
  /** The thing that stands for each export that it has imported statically. */
  imported = new Map()
  /** The files that import it back, and are imported by it. */
  partners = []
  isPartner = false
  barrel

  constructor(draft, stem, extension) {
    this.stem = stem
    this.extension = extension
    this.name = `${stem}.${extension}`
    this.isTypeScript = extension.includes('ts')
    this.hasJsx = extension.endsWith('x')
    this.isCommonJs = extension === 'cjs'
    this.top = new Scope(draft, this)
    this.top.canAwait = draft.awaitsAnywhere
  }
}

/**
 * A program being written. A file imports only from those that are finished, so the only cycles are the ones that are
 * made on purpose, and nearly every program runs to its end.
 */
export class Draft {
  files = []
  /** The exports of the library and of the finished files. */
  exports = [...LIBRARY_EXPORTS]
  /** Each builder call, as `{ tag, text, file, builder, … }`. */
  calls = []
  /** Whether a function may run before the imports that it reads have. */
  mayReadImportEarly = false
  #names = 0

  constructor(random) {
    this.random = random
    /** Whether any file may have a top-level `await`. Such a program has no `require`, and no form as CommonJS. */
    this.awaitsAnywhere = random.chance(0.08)
  }

  get hasRoom() {
    return this.files.length < MAX_FILES
  }

  name(prefix) {
    return `${prefix}${++this.#names}`
  }

  anyExtension({ mayBeCommonJs }) {
    return mayBeCommonJs && !this.awaitsAnywhere && this.random.chance(0.12) ? 'cjs' : this.random.weighted(EXTENSIONS)
  }

  addFile(stem, extension) {
    this.files.push(new DraftFile(this, stem, extension))
    return this.files.at(-1)
  }

  finish(file) {
    this.exports.push(...[file, ...file.partners].flatMap((each) => each.exports))
  }
}
