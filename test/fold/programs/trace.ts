import { LIBRARIES } from '../harness/loader.ts'
import { observe } from '../harness/observe.ts'

/** The tag is the call's name or its first field, which for a callback is read from its text, so that it does not run. */
function tagOf(parameters) {
  const texts = parameters.map((parameter) => (Array.isArray(parameter) ? parameter[0] : parameter))
  const written = texts.filter((text) => typeof text === 'string' || typeof text === 'function').join(' ')
  return /\bc\d+\b/.exec(written)?.[0] ?? 'untagged'
}

function tracedLibrary(ran) {
  const traced = (owner, names, typename) => {
    const trace =
      (name) =>
      (...parameters) => {
        ran.push({ tag: tagOf(parameters), typename })
        return owner[name](...parameters)
      }
    return { ...owner, ...Object.fromEntries(names.map((name) => [name, trace(name)])) }
  }
  const { gqlfold } = LIBRARIES
  const arrayNotation = (owner) => traced(owner, ['gqfn', 'partial', 'gqp'])
  return {
    ...arrayNotation(gqlfold),
    useSchema: (url) => arrayNotation(gqlfold.useSchema(url)),
    createBuilder: (options) =>
      traced(
        gqlfold.createBuilder(options),
        ['query', 'mutation', 'subscription', 'fragment'],
        options?.typename !== false,
      ),
  }
}

/** Runs an app. Gives what was `observed`, and each builder call that `ran`, as its tag and its builder's `typename`. */
export async function trace(app, format) {
  const ran = []
  const observed = await observe(app, format, { ...LIBRARIES, gqlfold: tracedLibrary(ran) })
  return { observed, ran }
}
