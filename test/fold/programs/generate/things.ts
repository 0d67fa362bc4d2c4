// A thing is a value that a statement can use. It has:
//   kind     `builder`, `fields` (a list of names), `fragment`, `effect` (a function to call) or `library`
//   name     how its binding is written where it is in scope, such as `b1` or `all2.b1`
//   use      a template that gives the value from that `NAME`
//   change   a template of a statement that changes it, if TypeScript would allow one in any file
//   rebind   the same, for a statement that only its own file can have
//   way      the lines that it has passed through, as `{ lines, from }`, where `from` lists earlier ways
//   demand   what the compiler owes a call that is made through it, and `label`, the step of its way that settled that

/** A literal call has to fold. */
export const MUST_FOLD = 0
/** The call has to be reported on its own line. */
export const MUST_REPORT = 1
/** It is enough to report a line on the builder's way. */
export const MAY_ESCAPE = 2

/** Puts values in place of a template's words. */
export const fill = (template, values) =>
  template.replace(new RegExp(Object.keys(values).join('|'), 'g'), (word) => values[word])

export const expressionOf = (thing) => fill(thing.use, { NAME: thing.name })

export const startOfWay = (properties) => ({
  use: 'NAME',
  demand: MUST_FOLD,
  label: 'plain',
  way: { lines: [], from: [] },
  ...properties,
})

/** The same thing after it has passed through more lines. */
export function passOn(thing, lines, { demand = MUST_FOLD, label, alsoFrom = [], ...changes } = {}) {
  const looser = demand > thing.demand ? { demand, label } : {}
  return { ...thing, ...changes, ...looser, way: { lines, from: [thing.way, ...alsoFrom] } }
}

/**
 * The lines from a builder's creation to the end of a way. Where two builders share a way, they differ in `typename`,
 * so that tells which one a call had.
 */
export function linesOfWay(way, typename) {
  if ('typename' in way && way.typename !== typename) return undefined
  const earlier = way.from.map((each) => linesOfWay(each, typename)).filter(Boolean)
  return way.from.length && !earlier.length ? undefined : [...way.lines, ...earlier.flat()]
}
