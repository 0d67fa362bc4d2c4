import { GENERATED_MARK } from '@gqlfold/project/text'

// Megabytes of types, and two builders that are marked as pure already.
const GENERATED_TYPES = `${GENERATED_MARK} generate`

const OPENS = String.raw`['"\]!?.]*\s*`

// How the arguments of a builder call can begin. Each file that matches costs a bundler a call into JavaScript, so
// `query('select …')` and `query({ … })` do not.
const NAME = String.raw`['"\x60]\w*['"\x60$]`
const OBJECT_AND_MORE = String.raw`\{[^{}]*(?:\{|\}\s*[^\s)])`
const OTHER = String.raw`[^\s'"\x60{)]`

/** What a file with a builder call has somewhere. Some hosts can test it before they call a plugin. */
export const CALL_SIGNS: RegExp = new RegExp(
  [
    'gqlfold',
    String.raw`\b(?:gqfn|gqp)\b`,
    String.raw`\b(?:query|mutation|subscription|fragment|raw)${OPENS}(?:<|\(\s*(?:${NAME}|${OBJECT_AND_MORE}|${OTHER}))`,
    // It takes at least three arguments, where a helper of that name often has two.
    String.raw`\bpartial${OPENS}(?:<|\([^(),]*(?:\(|\.\.\.|,[^(),]*(?:[(,]|\.\.\.)))`,
    // Whatever a function has been renamed to, its arguments show the notation.
    String.raw`\(\s*['"\x60](?:query|mutation|subscription|fragment)\b`,
    String.raw`\$\)?\s*=>`,
    // Rolldown's fast matcher has no look-behind, so `map` and `new` are ruled out by their last letters.
    String.raw`(?:(?:[^p\s(]|[^a]p)\(|[,=]|\(\s)\s*\(?[\w$]+(?::[\w .]{1,80})?\)?\s*=>\s*\[\s*\w+\.`,
    String.raw`(?:[^w ] +|[^\w $])[\w$]+\(\s*\[\s*['"]`,
  ].join('|'),
)

/** A cheap test of a file's text. A file that fails it is never parsed. */
export const mightHoldCalls = (source: string): boolean =>
  !source.startsWith(GENERATED_TYPES) && CALL_SIGNS.test(source)
