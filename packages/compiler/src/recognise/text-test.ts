/**
 * The one test of text, by which a bundler passes over most files unparsed. It takes in a file that names gqlfold or one
 * of its functions, or that gives any function a list, a selection or a heading. What it misses, such as a builder that
 * is only passed on, the check of the bundle reads. Every part has a bounded look, or ends at the first other character.
 */
export const CALL_SIGNS: RegExp =
  /gqlfold|gqfn|gqp|(?:query|mutation|subscription|fragment|partial|raw)['"\]!?.]{0,4}\s*[(<]|\(\s*['"`](?:query|mutation|subscription|fragment)|\(\s*\[|=>\s*(?:\{\s*return\s*)?\[|\$\)?\s*=>/

export const mayHoldCalls = (source: string): boolean => CALL_SIGNS.test(source)
