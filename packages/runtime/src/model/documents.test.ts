import { parse, print, valueFromASTUntyped } from 'graphql'
import { describe, expect, test } from 'vitest'
import { canonical } from '../../../../test/support/canonical.ts'
import { $enum, createBuilder, enumValue, gqfn, partial } from '../index.ts'
import { MAX_DEPTH } from '../error.ts'
import { CACHE_SIZE } from './to-document.ts'

const builder = createBuilder({ typename: false })

// One spelling of a selection for both notations: a function of the notation's own ways to make each kind of entry.
const callback = {
  name: 'callback',
  select: (entries) => (b, v) =>
    entries({
      v,
      field: (name, args, inner, alias) => b[name](args, inner && callback.select(inner), alias),
      directed: (name, directive) => b[name].directive(directive),
      on: (type, inner) => b.__on(type, callback.select(inner)),
      use: (fragment) => b.__fragment(fragment()),
    }),
  query: (entries, variables = {}, name = 'X') => builder.query(name, variables, callback.select(entries)).document(),
  fragment: (name, entries) => builder.fragment(name, 'T', callback.select(entries)),
}

const array = {
  name: 'array',
  select: (entries, $) =>
    entries({
      v: $?.vars,
      field: (name, args, inner, alias) => ({
        [alias ? `${alias}:${name}` : name]: ($) => $(args ?? {}, inner ? array.select(inner, $) : true),
      }),
      directed: (name, directive) => ({ [name]: ($) => $(true, [[directive]]) }),
      on: (type, inner) => ({ [`... on ${type}`]: ($) => $(array.select(inner, $)) }),
      use: (fragment) => fragment()($),
    }),
  query: (entries, variables = {}, name = 'X') => gqfn(`query ${name}`, variables, array.select(entries)),
  fragment: (name, entries) => partial(`fragment ${name}`, 'on T', array.select(entries)),
}

describe.each([callback, array])('in $name notation', ({ query, fragment }) => {
  const leaves =
    (...names) =>
    ({ field }) =>
      names.map((name) => field(name))
  const under =
    (name, inner) =>
    ({ field }) => [field(name, undefined, inner)]
  const withArgs = (args) => query(({ field }) => [field('books', args)])
  const declaring = (declaration) => query(leaves('a'), { x: declaration })
  const argumentOf = (document) => document.definitions[0].selectionSet.selections[0].arguments[0].value
  const expectDocument = (document, text) => expect(print(document)).toBe(canonical(text))

  describe('a value', () => {
    test('is bare as an enum and quoted as a string, at any depth', () => {
      const where = { states: [enumValue('OPEN'), $enum('OPEN'), () => 'OPEN', 'OPEN'] }
      expectDocument(
        query(({ on }) => [on('T', ({ field }) => [field('a', { where })])]),
        'query X { ... on T { a(where: { states: [OPEN, OPEN, OPEN, "OPEN"] }) } }',
      )
    })

    test.each(['a\nb', '"', '\\', ')', '${x}', '$x', '`', '</script>', '\u2028', '😀', '"""', '\0'])(
      'parses back as the string %j',
      (text) => expect(argumentOf(parse(print(withArgs({ text })))).value).toBe(text),
    )

    test('is left out only when undefined', () => {
      expectDocument(
        withArgs({ after: undefined, tag: null, first: 0, draft: false, q: '', ids: [], o: { a: undefined } }),
        'query X { books(tag: null, first: 0, draft: false, q: "", ids: [], o: {}) }',
      )
      expectDocument(withArgs({ after: undefined }), 'query X { books }')
    })

    test.each([
      [1.5, 'FloatValue', '1.5'],
      [-3, 'IntValue', '-3'],
      [1e21, 'FloatValue', '1e+21'],
      [10n ** 20n, 'IntValue', '100000000000000000000'],
      [() => '1.0', 'FloatValue', '1.0'],
      [new Date(0), 'StringValue', '1970-01-01T00:00:00.000Z'],
    ])('%s is a %s', (given, kind, value) => expect(argumentOf(withArgs({ given }))).toEqual({ kind, value }))

    const circular = {}
    circular.self = circular

    test.each([NaN, Infinity, new Date(NaN), new Map(), Symbol('x'), circular, '\ud800', enumValue('true'), () => 1])(
      'that GraphQL cannot write is refused with its place: %#',
      (value) => expect(() => withArgs({ where: { in: [value] } })).toThrow('argument "where" of "books"'),
    )

    test('with a key that is no name is refused with a hint', () => {
      expect(() => withArgs({ where: { 'a-b': 1 } })).toThrow(/"a-b".*argument "where" of "books".*as a variable/)
    })
  })

  describe.each(['id email', 'a{b}', '1a', 'a\n'])('the text %j', (text) => {
    test.each([
      ['field', () => query(leaves(text))],
      ['alias', () => query(({ field }) => [field('a', undefined, undefined, `${text}x y`)])],
      ['key', () => withArgs({ [text]: 1 })],
      ['enum', () => withArgs({ a: enumValue(text) })],
      ['directive', () => query(({ directed }) => [directed('a', `@${text}`)])],
      ['variable', () => query(leaves('a'), { [text]: 'Int' })],
      ['operation', () => query(leaves('a'), {}, `${text} b`)],
      ['type', () => query(({ on }) => [on(text, leaves('a'))])],
      ['fragment', () => fragment(`${text} b`, leaves('a'))],
    ])('is no %s name', (what, build) => expect(build).toThrow(`is not a valid ${what} name`))
  })

  describe('a variable', () => {
    test.each([
      '[ID!]!',
      '[[Int]!]',
      'Order = NEWEST',
      'Page = { size: 10, tags: ["a", null], deep: {} }',
      'Float = -1.50e+3',
      'String = "a=b"',
      'String = "\\u00e9\\u{1F600}\\ud83d\\ude00\\n\\"\\\\\\/"',
      'Boolean = false @a(b: 1) @c',
    ])('is declared as %s', (text) => expectDocument(declaring(text), `query X($x: ${text}) { a }`))

    test('takes a default in single quotes', () => {
      const [{ defaultValue }] = declaring(`String = 'it\\'s "so"'`).definitions[0].variableDefinitions
      expect(valueFromASTUntyped(defaultValue)).toBe(`it's "so"`)
    })

    test.each(['', '[ID', '[A B]', 'ID!!', 'Int =', 'Int = $y', 'Int = 01', 'S = "a', 'S = "\\q"', 'Int) { a', 1])(
      'cannot be declared as %j',
      (text) => expect(() => declaring(text)).toThrow('variable "$x"'),
    )

    test('must be declared, also when a fragment uses it', () => {
      const entries = under('a', ({ field, v }) => [field('b', { first: v.top })])
      const used = fragment('F', entries)
      expect(() => query(entries)).toThrow('Variable "$top" is not declared.')
      expect(() => query(({ use }) => [use(() => used)])).toThrow('Variable "$top" is not declared.')
      expectDocument(used.document(), 'fragment F on T { a { b(first: $top) } }')
    })
  })

  describe('a selection', () => {
    test('drops falsy entries and flattens arrays', () => {
      expectDocument(
        query(({ field }) => [false, field('b'), null, [[field('a')], undefined]]),
        'query X { b a }',
      )
    })

    test('is not empty', () => {
      expect(() => query(under('shelf', () => [false, null, []]))).toThrow('The selection of "shelf" is empty.')
    })

    test('has one meaning for a response key', () => {
      const message = /"a" is selected twice.*alias/
      const other = fragment(
        'F',
        under('p', ({ field }) => [field('a', { x: 2 })]),
      )
      expect(() => query(({ field }) => [field('a', { x: 1 }), field('a', { x: 2 })])).toThrow(message)
      expect(() => query(({ field }) => [field('a'), field('b', undefined, undefined, 'a')])).toThrow(message)
      expect(() => query(({ field, use }) => [field('p', {}, leaves('a')), use(() => other)])).toThrow(message)
    })

    test('may repeat a field with the same arguments, or with others under another type', () => {
      expectDocument(
        query(({ field }) => [field('a', { x: 1, y: 2 }, leaves('b')), field('a', { y: 2, x: 1 }, leaves('c'))]),
        'query X { a(x: 1, y: 2) { b } a(y: 2, x: 1) { c } }',
      )
      expectDocument(
        query(({ on, field }) => [on('A', () => [field('a', { x: 1 })]), on('B', () => [field('a', { x: 2 })])]),
        'query X { ... on A { a(x: 1) } ... on B { a(x: 2) } }',
      )
    })

    test('may repeat a key under a type that is reached through an interface', () => {
      const author = ({ on, field }) => [on('Author', () => [field('a', { x: 2 })])]
      expectDocument(
        query(({ on, field }) => [field('a', { x: 1 }), on('Node', author)]),
        'query X { a(x: 1) ... on Node { ... on Author { a(x: 2) } } }',
      )
      expect(() => query((make) => [make.field('a', { x: 1 }), author(make)])).toThrow('selected twice')
    })

    test('takes fields whose names mean something to JavaScript', () => {
      const names = ['then', 'constructor', 'name', 'length', 'toString', 'query', 'alias', 'vars', '__proto__']
      expectDocument(query(leaves(...names)), `query X { ${names.join(' ')} }`)
    })

    test('nests up to the limit, and no further', () => {
      const nest = (levels) => (levels > 1 ? (make) => under('a', nest(levels - 1))(make) : leaves('a'))
      expectDocument(query(nest(MAX_DEPTH)), `query X ${'{ a '.repeat(MAX_DEPTH)}${'}'.repeat(MAX_DEPTH)}`)
      expect(() => query(nest(MAX_DEPTH + 1))).toThrow('past the limit of 128 levels')
      expect(() => query(nest(Infinity))).toThrow('past the limit of 128 levels')
      expect(() => declaring('['.repeat(100_000))).toThrow('past the limit of 128 levels')
      expectDocument(query(nest(1)), 'query X { a }')
    })
  })

  describe('a fragment', () => {
    const using =
      (...fragments) =>
      ({ use }) =>
        fragments.map((each) => use(() => each))

    test('appears once, in order of first use', () => {
      const c = fragment('C', leaves('c'))
      expectDocument(
        query(using(fragment('A', using(c)), fragment('B', using(c)))),
        'query X { ...A ...B } fragment A on T { ...C } fragment C on T { c } fragment B on T { ...C }',
      )
    })

    test('shares its name with a different one only outside the document', () => {
      const [one, same, other] = ['a', 'a', 'b'].map((name) => fragment('F', leaves(name)))
      expectDocument(query(using(one, same)), 'query X { ...F ...F } fragment F on T { a }')
      expectDocument(query(using(other)), 'query X { ...F } fragment F on T { b }')
      expect(() => query(using(one, other))).toThrow('Two different fragments are named "F".')
    })

    test('cannot use itself', () => {
      const self = fragment(
        'S',
        under('x', ({ use }) => [use(() => self)]),
      )
      const a = fragment(
        'A',
        under('x', ({ use }) => [use(() => b)]),
      )
      const b = fragment('B', using(a))
      expect(() => self.document()).toThrow('S -> S')
      expect(() => query(using(a))).toThrow('A -> B -> A')
    })

    test('cannot be named "on"', () => expect(() => fragment('on', leaves('a'))).toThrow('"on"'))

    test('of either notation can be used', () => {
      expectDocument(
        query(using(callback.fragment('A', leaves('a')), array.fragment('B', leaves('b')))),
        'query X { ...A ...B } fragment A on T { a } fragment B on T { b }',
      )
    })
  })

  describe('the cache', () => {
    test('makes equal documents one object, and no others', () => {
      expect(withArgs({ q: 'a b' })).toBe(withArgs({ q: 'a b' }))
      expect(withArgs({ q: 'a b' })).not.toBe(withArgs({ q: 'a  b' }))
      expect(withArgs({ q: 'A' })).not.toBe(withArgs({ q: enumValue('A') }))
    })

    test('tells apart documents that differ only in a fragment', () => {
      const using = (name) => query(({ use }) => [use(() => fragment('F', leaves(name)))], {}, 'Twin')
      const first = using('a')
      expect(using('b')).not.toBe(first)
      expect(using('a')).toBe(first)
    })

    test('holds the latest of 100,000 documents, and one that stays in use', () => {
      const COUNT = 100_000
      const busy = withArgs({ n: 'busy' })
      let oldestKept, newestDropped
      for (let n = 0; n < COUNT; n++) {
        const document = withArgs({ n })
        if (n === COUNT - CACHE_SIZE) newestDropped = document
        if (n === COUNT - CACHE_SIZE + 1) oldestKept = document
        if (n % 500 === 0) expect(withArgs({ n: 'busy' })).toBe(busy)
      }
      expect(withArgs({ n: COUNT - CACHE_SIZE + 1 })).toBe(oldestKept)
      expect(withArgs({ n: COUNT - CACHE_SIZE })).not.toBe(newestDropped)
    })
  })

  test('a document is a plain tree with no empty lists, which clients may write on', () => {
    const document = query(leaves('plain'))
    const name = (value) => ({ kind: 'Name', value })
    const selectionSet = { kind: 'SelectionSet', selections: [{ kind: 'Field', name: name('plain') }] }
    expect(document).toStrictEqual({
      kind: 'Document',
      definitions: [{ kind: 'OperationDefinition', operation: 'query', name: name('X'), selectionSet }],
    })
    expect(Object.isExtensible(document)).toBe(true)
  })
})
