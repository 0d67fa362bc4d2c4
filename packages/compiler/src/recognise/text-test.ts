const SIGNS = [
  /gqlfold|gqfn|gqp/,
  // An import of the builder under its usual name.
  /import[^'"]{0,200}\bb\b/,
  // A call by name, unless it is given only an object, or a sentence such as SQL.
  /(?:query|mutation|subscription|fragment|raw)[\]'"!?.]{0,4}\s*(?:<|\((?!['"`]\w+ |\{[^{}]{0,200}\}\)))/,
  /partial[\]'"!?.]{0,4}\s*(?:<|\((?![\w ]{0,80},[\w .]{0,80}\)))/,
  // Under any name: a heading, a selection in either notation, or a list of fields, which have no hyphens.
  /\(\s*['"`](?:query|mutation|subscription|fragment)/,
  /=>(?<!map\(\(?\w{1,40}\)? =>)\s*(?:\{\s*return\s*)?\[\s*\w+\.|\$\)?\s*=>/,
  /\((?<!new \w{1,40}\()\s*\[\s*['"](?![\w\s'",]{0,200}-)/,
]

/**
 * The one test of text, by which a bundler passes over most files unparsed. It decides nothing: the recogniser reads
 * what it lets through, and the check of the bundle reads any other file that can reach a builder.
 */
export const CALL_SIGNS: RegExp = new RegExp(SIGNS.map(({ source }) => source).join('|'))

export const mayHoldCalls = (source: string): boolean => CALL_SIGNS.test(source)
