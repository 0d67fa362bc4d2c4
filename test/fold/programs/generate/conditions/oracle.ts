import { importThing } from '../import-thing.ts'
import { writeFile } from '../obtain.ts'
import { startOfWay } from '../things.ts'

// The file that answers a program's run-time tests. `t` logs each test and follows a script of answers, and `explore`
// goes through the scripts depth first, so it tries every assignment of the tests that are reached.
const DECLARATIONS = {
  t: `const t = (name) => {
    log.push(name);
    if (asked === script.length) script.push(false);
    const answers = script[asked++] ? [true, 1, 'yes', {}] : [false, 0, '', null, undefined];
    return answers[log.length % answers.length]
  }`,
  risky: `const risky = (name) => { if (t(name)) throw new RangeError('Stop.'); return true }`,
  modeOf: `const modeOf = (name) => (t(name) ? 'x' : t(name) ? 'y' : 'z')`,
  user: `const user = { get isAdmin() { return t('isAdmin') }, can(name) { return t(this === user ? name : 'unbound') } }`,
  explore: `const explore = (make) => {
    script = [];
    do {
      asked = 0;
      try {
        const made = make();
        log.push('made');
        log.push(made.document?.() ?? made)
      } catch (error) {
        log.push(['GqlfoldError', 'RangeError'].includes(error.name) ? String(error) : error)
      }
      while (script.at(-1)) script.pop();
      if (script.length) script[script.length - 1] = true
    } while (script.length)
  }`,
}

export function writeOracle(draft) {
  const write = (top) => {
    top.write('let script = [], asked = 0')
    for (const [name, text] of Object.entries(DECLARATIONS)) {
      // On one line, so that shrinking cannot make a loop endless.
      top.write(text.replace(/\n\s*/g, ' '))
      top.export(startOfWay({ kind: 'oracle', holds: name, name }))
    }
  }
  writeFile(draft, write, 'ts')
}

/** How a scope names one of the oracle's exports. */
export function fromOracle(scope, name) {
  const source = scope.draft.exports.find(({ thing }) => thing.kind === 'oracle' && thing.holds === name)
  return importThing(scope, source).name
}
