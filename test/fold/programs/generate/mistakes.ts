import { anyBuilder } from './builders.ts'
import { callOf, newTag } from './calls.ts'
import { declareFragment, definitionOf } from './definitions.ts'
import { fromLibrary } from './import-thing.ts'
import { fill } from './things.ts'

// Calls that throw. The runtime's message for each mistake quotes the call's tag.

const MISTAKES = [
  { definer: 'gqfn', parameters: `'query TAG', ['id', 'bad TAG']` },
  { definer: 'gqfn', parameters: `'query TAG', []` },
  { definer: 'gqfn', parameters: `'query TAG', [FRAGMENT]` },
  { definer: 'query', parameters: `'TAG', (q) => [q['bad TAG']]` },
  { definer: 'query', parameters: `'TAG', (q, v) => [q.a({ n: v.missing })]` },
  { definer: 'query', parameters: `'TAG', () => [FRAGMENT]` },
]

/** In these the call may never run, or the program goes on after it, so the build must not fail. */
const GUARDS = [
  ['if (!flag) log.push(CALL)'],
  ['log.push(flag || CALL)'],
  ['const NAME = []', 'log.push(NAME.length ? CALL : null)'],
  ['function NAME() { return CALL }'],
  ['class NAME { made = CALL }'],
  ['const { NAME = CALL } = { NAME: 1 }'],
  ['for (const NAME of []) log.push(CALL)'],
  ['switch (flag) { case false: log.push(CALL) }'],
  ['globalThis.absent?.(CALL)'],
  ['try { log.push(CALL) } catch (error) { log.push(error) }'],
  ['const NAME = () => CALL', 'try { log.push(NAME()) } catch (error) { log.push(error) }'],
]

/** A fragment, built at run time or not, with a variable that the operation will not declare. */
function fragmentWithVariable(scope) {
  const entry = scope.random.pick(['q.TAG_by({ n: v.n })', 'flag && q.TAG_by({ n: v.n })'])
  return declareFragment(scope, { definer: 'fragment', entries: [entry] })
}

export function writeMistake(scope) {
  const { definer, parameters } = scope.random.pick(MISTAKES)
  const builder = anyBuilder(scope, definer)
  const fragment = parameters.includes('FRAGMENT') ? fragmentWithVariable(scope) : undefined
  const tag = newTag(scope)
  const mayFailBuild = scope.isTop && scope.random.chance(0.12)
  const call = callOf(scope, builder, definer, {
    tag,
    parameters: fill(parameters, { TAG: tag, FRAGMENT: fragment?.name }),
    isMistake: true,
    mayFailBuild,
  })
  const values = { NAME: scope.draft.name('guard'), CALL: call }
  for (const line of mayFailBuild ? ['log.push(CALL)'] : scope.random.pick(GUARDS)) scope.write(fill(line, values))
}

export const writeCaught = (scope, call) => scope.write(`try { log.push(${call}) } catch (error) { log.push(error) }`)

/** A callback or a statement that throws an error of the program's own. */
export function writeThrow(scope) {
  if (scope.isTop && scope.random.chance(0.15)) return scope.write(`if (flag) throw new RangeError('Stop.')`)
  const entries = [`'id'`, `{ a: () => { throw new RangeError('Stop.') } }`]
  return writeCaught(scope, definitionOf(scope, 'gqfn', { entries }))
}

/** A call that reads a constant of its own file too early. Only such constants are named `late`. */
export function writeEarlyRead(scope) {
  const { draft, random } = scope
  const name = draft.name('late')
  if (random.chance(0.3)) {
    const { name: createBuilder } = fromLibrary(scope, 'createBuilder')
    writeCaught(scope, `${name}.query((q) => [q.id])`)
    scope.write(`const ${name} = ${createBuilder}()`)
  } else {
    writeCaught(scope, definitionOf(scope, 'gqfn', { entries: [`'id'`, name] }))
    scope.write(`const ${name} = 'title'`)
  }
}
