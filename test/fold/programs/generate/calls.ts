import { isWhole } from './builders.ts'
import { expressionOf, fill, MAY_ESCAPE, MUST_REPORT, passOn } from './things.ts'

// Each call has a tag, such as `c7`, as its name or its first field, by which it is known when it runs.

export const newTag = (scope) => scope.draft.name('c')

/** Notes a call whose `text` is about to be written, on a line with no other call. */
export function noteCall(scope, call) {
  const { file, isInFunction } = scope
  scope.draft.calls.push({ ...call, file, isInFunction })
  return call.text
}

export const calleeOf = (builder, definer) => expressionOf(builder) + (isWhole(builder) ? `.${definer}` : '')

const INVOCATIONS = [
  { text: 'CALLEE.call(undefined, PARAMETERS)', label: '.call' },
  { text: 'CALLEE.apply(undefined, [PARAMETERS])', label: '.apply' },
  { text: 'CALLEE.bind(undefined)(PARAMETERS)', label: '.bind' },
  { text: 'Reflect.apply(CALLEE, undefined, [PARAMETERS])', label: 'Reflect.apply' },
  { text: `(log.push('callee'), CALLEE)(PARAMETERS)`, label: 'sequence' },
  { text: 'CALLEE(...[PARAMETERS])', label: 'spread parameters', demand: MUST_REPORT },
  { text: 'CALLEE?.(PARAMETERS)', label: 'optional call', demand: MUST_REPORT },
  { text: '(CALLEE as any)(PARAMETERS)', label: 'cast', demand: MUST_REPORT, needs: ['ts'] },
  { text: `WHOLE['KEY'](PARAMETERS)`, label: 'literal key', demand: MUST_REPORT },
  { text: 'WHOLE[KIND](PARAMETERS)', label: 'computed key', setup: `const KIND = 'KEY'` },
  { text: 'WHOLE[KIND](PARAMETERS)', label: 'computed key', setup: `const KIND = flag ? 'KEY' : 'none'` },
]

/** The text of a call of a builder's function `definer`. */
export function callOf(scope, builder, definer, { parameters, ...call }) {
  const values = { CALLEE: calleeOf(builder, definer), PARAMETERS: parameters }
  if (scope.random.chance(0.9)) return noteCall(scope, { ...call, builder, text: fill('CALLEE(PARAMETERS)', values) })

  const fitting = INVOCATIONS.filter(({ text }) => isWhole(builder) || !text.includes('WHOLE'))
  const { text, setup, label, demand = MAY_ESCAPE } = scope.pickAllowed(fitting)
  Object.assign(values, { WHOLE: expressionOf(builder), KIND: scope.draft.name('kind'), KEY: definer })
  if (setup) scope.write(fill(setup, values))
  return noteCall(scope, { ...call, builder: passOn(builder, [], { label, demand }), text: fill(text, values) })
}
