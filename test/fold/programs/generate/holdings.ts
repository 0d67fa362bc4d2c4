import { MAY_ESCAPE, MUST_FOLD, MUST_REPORT } from './things.ts'

// The ways to hold a builder, or one of its functions. `HELD` is that value, and `OTHER` is the same of a builder with
// the opposite `typename`. `use` gets the value back from `NAME`. A builder may escape unless `demand` says otherwise.

const holding = (label, lines, use = 'NAME', more = {}) => ({ label, lines, use, demand: MAY_ESCAPE, ...more })
const TS = { needs: ['ts'] }
const TS_TOP = { needs: ['ts', 'top'] }

export const ALIAS = holding('const', ['const NAME = HELD'], 'NAME', { demand: MUST_FOLD })

export const HOLDINGS = [
  holding('cast', ['const NAME = (HELD as any)!'], 'NAME', { ...TS, demand: MUST_REPORT }),
  holding('let', ['let NAME = HELD']),
  holding('var', ['var NAME = HELD']),
  holding('let assigned later', ['let NAME', 'NAME = HELD']),
  holding('let reassigned', ['let NAME = OTHER', 'NAME = HELD']),
  holding('let reassigned', ['let NAME = HELD'], 'NAME', { rebind: 'NAME = OTHER' }),
  holding('property', ['const NAME = { b: HELD }'], 'NAME.b'),
  holding('property', ['const NAME = { b: HELD } as const'], 'NAME.b', TS),
  holding('property set later', ['const NAME = {}', 'NAME.b = HELD'], 'NAME.b'),
  holding('nested property', ['const NAME = { api: { b: HELD } }'], 'NAME.api.b'),
  holding('frozen property', ['const NAME = Object.freeze({ b: HELD })'], 'NAME.b'),
  holding('replaced property', ['const NAME = { b: HELD }'], 'NAME.b', { change: 'NAME.b = OTHER' }),
  holding('replaced property', ['const NAME = Object.freeze({ api: { b: HELD } })'], 'NAME.api.b', {
    change: 'Object.assign(NAME.api, { b: OTHER })',
  }),
  holding('overwritten property', ['const NAME = { b: OTHER, ...{ b: HELD } }'], 'NAME.b'),
  holding('array', ['const NAME = [HELD]'], 'NAME[0]'),
  holding('array', ['const NAME = [HELD]'], 'NAME[0]', { change: 'NAME.unshift(OTHER)' }),
  holding('array', ['const [, NAME] = [0, HELD]']),
  holding('map', [`const NAME = new Map([['b', HELD]])`], `NAME.get('b')`),
  holding('public field', ['class NAME { b = HELD }'], 'new NAME().b'),
  holding('static field', ['class NAME { static b = HELD }'], 'NAME.b'),
  holding('static field', ['class NAME { static b = HELD }'], 'NAME.b', { change: 'NAME.b = OTHER' }),
  holding('constructor', ['class NAME { constructor() { this.b = HELD } }'], 'new NAME().b'),
  holding('subclass', ['class NAME_base { b = OTHER }', 'class NAME extends NAME_base { b = HELD }'], 'new NAME().b'),
  holding('parameter property', ['class NAME { constructor(readonly b = HELD) {} }'], 'new NAME().b', TS),
  holding(
    'decorator',
    ['const NAME_swap = (target) => { target.b = HELD }', '@NAME_swap class NAME { static readonly b = OTHER }'],
    'NAME.b',
    TS,
  ),
  holding('TypeScript namespace', ['namespace NAME { export const b = HELD }'], 'NAME.b', TS_TOP),
  holding('getter', ['const NAME = { get b() { return HELD } }'], 'NAME.b'),
  holding('getter', [`class NAME { static get b() { log.push('got'); return HELD } }`], 'NAME.b'),
  holding('factory', ['const NAME = () => HELD'], 'NAME()'),
  holding('factory', ['function NAME() { return HELD }'], 'NAME()'),
  holding('factory with a side effect', [`function NAME() { log.push('made'); return HELD }`], 'NAME()'),
  holding('argument', ['const NAME_same = (given) => given', 'const NAME = NAME_same(HELD)']),
  holding('default value', ['const { b: NAME = HELD } = {}']),
  holding('default value', ['const { b: NAME = OTHER } = { b: HELD }']),
  holding('default value', ['const NAME = (b = HELD) => b'], 'NAME()'),
  holding('conditional', ['const NAME = flag ? HELD : OTHER']),
  holding('conditional', ['const NAME = !flag ? OTHER : HELD']),
  holding('conditional', ['const NAME = (flag && HELD) || OTHER']),
  holding('sequence', [`const NAME = (log.push('before'), HELD)`]),
]

/** These take the function `KEY` from a builder. */
export const MEMBER_HOLDINGS = [
  holding('destructured method', ['const { KEY: NAME } = HELD'], 'NAME', { demand: MUST_REPORT }),
  holding('renamed method', ['const NAME = HELD.KEY'], 'NAME', { demand: MUST_REPORT }),
  holding('renamed method', ['const NAME = HELD.KEY'], 'NAME', { demand: MUST_REPORT }),
  holding('bind', ['const NAME = HELD.KEY.bind(HELD)']),
  holding('rest', ['const { ...NAME } = HELD'], 'NAME.KEY'),
  holding('spread', ['const NAME = { ...HELD }'], 'NAME.KEY'),
]

/** These stand round the call, which has the value as `inner`. */
export const ENCLOSURES = [
  { label: 'parameter', open: 'function NAME(given) {', close: '} NAME(HELD)', inner: 'given' },
  { label: 'parameter', open: 'function NAME(given) {', close: '} NAME(HELD); NAME(OTHER)', inner: 'given' },
  { label: 'parameter', open: '(({ given }) => {', close: '})({ given: HELD })', inner: 'given' },
  { label: 'parameter', open: '[HELD].forEach((given) => {', close: '})', inner: 'given' },
  { label: 'loop', open: 'for (const given of [HELD, OTHER]) {', close: '}', inner: 'given' },
  { label: 'default parameter', open: 'function NAME(given = HELD) {', close: '} NAME()', inner: 'given' },
  { label: 'default parameter', open: 'function NAME(given = HELD) {', close: '} NAME(); NAME(OTHER)', inner: 'given' },
  { label: 'this of an object', open: 'const NAME = { b: HELD, run() {', close: '} }; NAME.run()', inner: 'this.b' },
  { label: 'public field', open: 'class NAME { b = HELD; run() {', close: '} } new NAME().run()', inner: 'this.b' },
  { label: '#private field', open: 'class NAME { #b = HELD; run() {', close: '} } new NAME().run()', inner: 'this.#b' },
  {
    label: '#private field',
    open: 'class NAME { #b = OTHER; swap() { this.#b = HELD; return this } run() {',
    close: '} } new NAME().swap().run()',
    inner: 'this.#b',
  },
  {
    label: 'private field',
    open: 'class NAME { private readonly b = HELD; run() {',
    close: '} } new NAME().run()',
    inner: 'this.b',
    ...TS,
  },
  {
    label: 'static field',
    open: 'class NAME { static b = HELD; static run() {',
    close: '} } NAME.run()',
    inner: 'this.b',
  },
  {
    label: 'constructor',
    open: 'class NAME { b = OTHER; constructor() { this.b = HELD } run() {',
    close: '} } new NAME().run()',
    inner: 'this.b',
  },
  {
    label: 'parameter property',
    open: 'class NAME { constructor(private b: any) {} run() {',
    close: '} } new NAME(HELD).run()',
    inner: 'this.b',
    ...TS,
  },
  {
    label: 'subclass',
    open: 'class NAME { b = OTHER; run() {',
    close: '} } class NAME_sub extends NAME { b = HELD } new NAME().run(); new NAME_sub().run()',
    inner: 'this.b',
  },
]
