import { MAX_DEPTH } from '@gqlfold/runtime/tooling'
import { GraphQLError, isExecutableDefinitionNode, Lexer, parse, Source, TokenKind } from 'graphql'
import type { Definition } from './module.ts'

export const TOO_DEEP = `Nesting is past the limit of ${MAX_DEPTH} levels, fragments and values included. Flatten it.`

/** The operations and fragments of one file. A file with nothing but comments has none. */
export function parseFile({ path, text }: { path: string; text: string }): Definition[] {
  const source = new Source(text, path)
  if (new Lexer(source).advance().kind === TokenKind.EOF) return []
  checkBrackets(source)
  return parse(source).definitions.map((definition) => {
    if (isExecutableDefinitionNode(definition)) return definition
    throw new GraphQLError(
      'This is part of a schema, not an operation or a fragment. Leave the file out, or pass it as --schema.',
      { nodes: definition },
    )
  })
}

/** The parser recurses, so deep nesting must be refused before it runs. */
function checkBrackets(source: Source): void {
  const lexer = new Lexer(source)
  let depth = 0
  for (let token = lexer.advance(); token.kind !== TokenKind.EOF; token = lexer.advance()) {
    if (token.kind === TokenKind.BRACE_L || token.kind === TokenKind.BRACKET_L) depth++
    if (token.kind === TokenKind.BRACE_R || token.kind === TokenKind.BRACKET_R) depth--
    if (depth > MAX_DEPTH) throw new GraphQLError(TOO_DEEP, { source, positions: [token.start] })
  }
}
