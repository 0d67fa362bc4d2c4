// The printer and the reader of text, with graphql-js as the oracle.
import { prepare } from '@gqlfold/client/prepare'
import { print, readOutline } from '@gqlfold/runtime/document'
import fc from 'fast-check'
import * as graphql from 'graphql'
import { expect, test } from 'vitest'
import { tokenize } from '../../packages/runtime/src/text/tokenize.ts'
import { randomDocument } from '../support/random-document.ts'

const RUNS = { seed: 1, numRuns: 300 }

function lex(text: string): string[] {
  const lexer = new graphql.Lexer(new graphql.Source(text))
  const tokens: string[] = []
  while (lexer.advance().kind !== '<EOF>') tokens.push(text.slice(lexer.token.start, lexer.token.end))
  return tokens
}

function tokensOf(text: string): string[] {
  const cursor = tokenize(text)
  const tokens: string[] = []
  while (cursor.peek()) tokens.push(cursor.next())
  return tokens
}

const ignored = fc.constantFrom(' ', ',', '\n', '\r\n', '\t', '\uFEFF', ' # { " \' """ (\u2028 $a\n', '#}\r')
const description = fc.constantFrom('', '"query { a }"', '""" \\""" mutation M { " \\ """')

/** A valid document whose definitions are in any order and may be described, with any spacing between its tokens. */
const awkwardText = fc
  .tuple(randomDocument, fc.boolean(), fc.infiniteStream(description), fc.infiniteStream(ignored))
  .map(([text, isReversed, descriptions, gaps]) => {
    const definitions = graphql.parse(text).definitions.map((definition) => {
      const own = graphql.print(definition)
      return own.startsWith('{') ? own : `${descriptions.next().value} ${own}`
    })
    const tokens = lex((isReversed ? definitions.reverse() : definitions).join(' '))
    return tokens.map((token) => gaps.next().value + token).join('')
  })

const selectionsOf = (owner) =>
  owner.selectionSet?.selections.map((selection) => ({
    kind: selection.kind,
    alias: selection.alias?.value,
    name: selection.name?.value,
    selections: selectionsOf(selection),
  }))

const outlineOf = (definitions) =>
  definitions.map((definition) => ({
    operation: definition.operation,
    name: definition.name?.value,
    variables: (definition.variableDefinitions ?? []).map(({ variable, type, defaultValue }) => [
      variable.name.value,
      type.kind === 'NonNullType',
      Boolean(defaultValue),
    ]),
    selections: selectionsOf(definition),
  }))

test('text has the tokens, the outline and the facts that graphql-js finds in it', () => {
  fc.assert(
    fc.property(awkwardText, (text) => {
      const document = graphql.parse(text)
      expect(tokensOf(text)).toEqual(lex(text))
      expect(outlineOf(readOutline(text))).toEqual(outlineOf(document.definitions))
      const { kind, operationName, required } = prepare(document)
      expect(prepare(text)).toEqual({ kind, operationName, required, query: text })
    }),
    RUNS,
  )
})

test("a parser's tree prints as text that parses to the same tree", () => {
  const withoutBlocks = (document) =>
    graphql.print(graphql.visit(document, { StringValue: (value) => ({ ...value, block: false }) }))
  fc.assert(
    fc.property(randomDocument, (text) => {
      const document = graphql.parse(text)
      expect(withoutBlocks(graphql.parse(print(document)))).toBe(withoutBlocks(document))
    }),
    RUNS,
  )
})

test('the printed spelling stays, since copies of gqlfold compare fragments by it', () => {
  const text =
    'query Q($a:[I!]!=[1,{}]@x,$b:I)@y,@z{k:a(s:"é\\n",o:{n:null,l:[]})@x{...F@x,... on T{b},...{c}}},fragment F on T@x{a}'
  expect(print(graphql.parse(text))).toBe(text)
})

test('any run of marks has the tokens of graphql-js if it has any, and is read without an error', () => {
  const piece = fc.constantFrom(...'"\\#\n{}()$@:=!a1e-., ', '"""', '...', 'on', 'query', 'fragment')
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 20 }), (pieces) => {
      const text = pieces.join('')
      readOutline(text)
      let expected: string[]
      try {
        expected = lex(text)
      } catch {
        return
      }
      expect(tokensOf(text)).toEqual(expected)
    }),
    { ...RUNS, numRuns: 20_000 },
  )
})

test('text that is cut off anywhere, as in a string, still has its heading', () => {
  const text = 'mutation M($a: ID!) { a(s: "x\\" {", t: """ \\""" } """) { b } }'
  for (let end = text.indexOf(')'); end < text.length; end++) {
    expect(prepare(text.slice(0, end))).toMatchObject({ kind: 'mutation', operationName: 'M', required: ['a'] })
  }
})

// Any of these would overflow the stack, or run for hours, in a reader that recurses or goes back.
test.each(['"', '"\\', '\\"', '""" \\', "'", '#', '{', '{a', '(', '$a:', '[', '...', '@', '1', '1e', 'a', ' ', '-'])(
  'reads %j half a million times over',
  (piece) => {
    for (const start of ['query Q(', 'query Q {', 'query Q { a(s: "']) {
      expect(readOutline(start + piece.repeat(500_000))[0].name.value).toBe('Q')
    }
  },
)

test('reads a string of 20 million characters', () => {
  const [{ selectionSet }] = readOutline(`{ a(s: "${'x'.repeat(20_000_000)}") b }`)
  expect(selectionSet.selections).toHaveLength(2)
})
