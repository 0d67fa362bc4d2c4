// The overloads are ordered and repeated for the reasons given in builder.ts.
import type { TypedDocumentNode } from '@graphql-typed-document-node/core'
import type { enumValue } from '../model/enum-value.ts'
import type { ArrayEntries, Context } from './array-entries.ts'
import type { Within } from './array-picks.ts'
import type { DeclaredBy } from './builder.ts'
import type { FragmentOf } from './definitions.ts'
import type { DirectivesArgument } from './directives.ts'
import type { Result } from './result.ts'
import type { Inferring, SchemaTypes, TypeName } from './schema.ts'
import type { NeedsOf, PicksOf } from './selection.ts'
import type { UntypedArrayNotation } from './untyped.ts'
import type { Declarations, Provided, VariableScope, VariableValues } from './variables.ts'

/**
 * The array notation: what `useSchema` returns. Without a schema, it takes any field.
 *
 * @example
 * const schema: ArrayNotation<Schema> = useSchema<Schema>()
 */
export type ArrayNotation<S = undefined> = S extends SchemaTypes ? TypedArrayNotation<S> : UntypedArrayNotation

/** What `useSchema` gives for a known schema. */
export interface TypedArrayNotation<S extends SchemaTypes> {
  /** Builds an operation's document: `(name?, variables?, selection, directives?)`. */
  readonly gqfn: TypedGqfn<S>
  /** Defines a named fragment: `('fragment Name', 'on Type', variables?, selection)`. */
  readonly partial: TypedPartial<S, `fragment ${string}`>
  /** Defines a part, whose fields are written in place: `('fragment', 'on Type', variables?, selection)`. */
  readonly gqp: TypedPartial<S, 'fragment' | `fragment ${string}`>
  /** An enum value as an argument. */
  readonly enum: typeof enumValue
}

type Heading<S extends SchemaTypes> = (keyof S['roots'] & string) | `${keyof S['roots'] & string} ${string}`

type RootOf<S extends SchemaTypes, First> = S['roots'][(First extends string
  ? First extends `${infer Kind} ${string}`
    ? Kind
    : First
  : 'query') &
  keyof S['roots']] &
  string

/** Built from bare parameters: see `Settled` in picks.ts. */
type ContextOf<S extends SchemaTypes, Variables, Needs> = S extends unknown ? Context<S, Variables, Needs> : never

type RootEntries<S extends SchemaTypes, First, Given, List> = Inferring<List> &
  ArrayEntries<ContextOf<S, VariableScope<Given>, Provided<Given>>, RootOf<S, First>, List>

type DocumentOf<S extends SchemaTypes, First, Given, List> = List | 0 extends unknown
  ? TypedDocumentNode<Result<PicksOf<List, Within<S, RootOf<S, First>>>, RootOf<S, First>>, VariableValues<S, Given>>
  : never

interface Shortest<S extends SchemaTypes> {
  <const List>(selection: RootEntries<S, 'query', {}, List>): DocumentOf<S, 'query', {}, List>
  <const First extends Heading<S> | Declarations<S, First>, const List>(
    nameOrVariables: First,
    selection: RootEntries<S, First, DeclaredBy<First>, List>,
  ): DocumentOf<S, First, DeclaredBy<First>, List>
}

interface Short<S extends SchemaTypes> {
  <const List>(
    selection: RootEntries<S, 'query', {}, List>,
    directives: DirectivesArgument<{}>,
  ): DocumentOf<S, 'query', {}, List>
}

interface Medium<S extends SchemaTypes> {
  <const First extends Heading<S> | Declarations<S, First>, const List>(
    nameOrVariables: First,
    selection: RootEntries<S, First, DeclaredBy<First>, List>,
    directives?: DirectivesArgument<VariableScope<DeclaredBy<First>>>,
  ): DocumentOf<S, First, DeclaredBy<First>, List>
}

interface Long<S extends SchemaTypes> {
  <Name extends Heading<S>, const Given extends Declarations<S, Given>, const List>(
    name: Name,
    variables: Given,
    selection: RootEntries<S, Name, Given, List>,
    directives?: DirectivesArgument<VariableScope<Given>>,
  ): DocumentOf<S, Name, Given, List>
}

/** `gqfn`, typed by a schema. */
export interface TypedGqfn<S extends SchemaTypes>
  extends Shortest<S>, Long<S>, Short<S>, Medium<S>, Medium<S>, Long<S> {}

type PartialEntries<S extends SchemaTypes, On extends string, Given, List> = Inferring<List> &
  ArrayEntries<ContextOf<S, VariableScope<Given>, unknown>, On, List>

/** A part with no name is told from others by its fields. */
type NameOf<Given, Picks> = Given extends `fragment ${infer Name}` ? Name : `{${KeysOf<Picks>}}`
type KeysOf<Pick> = Pick extends { key: infer Key extends string }
  ? Key
  : Pick extends { picks: infer Picks }
    ? KeysOf<Picks>
    : never

type PartialOf<S extends SchemaTypes, Name, On extends string, Given, List> = [PicksOf<List, Within<S, On>>] extends [
  infer Picks,
]
  ? FragmentOf<S, NameOf<Name, Picks>, On, Given, Picks, NeedsOf<List>>
  : never

interface PlainPartial<S extends SchemaTypes, Names extends string, Rest extends unknown[]> {
  <Name extends Names, On extends TypeName<S>, const List>(
    name: Name,
    typeCondition: `on ${On}`,
    selection: PartialEntries<S, On, {}, List>,
    ...directives: Rest
  ): PartialOf<S, Name, On, {}, List>
}

interface PartialWithVariables<S extends SchemaTypes, Names extends string> {
  <Name extends Names, On extends TypeName<S>, const Given extends Declarations<S, Given>, const List>(
    name: Name,
    typeCondition: `on ${On}`,
    variables: Given,
    selection: PartialEntries<S, On, Given, List>,
    directives?: DirectivesArgument<VariableScope<Given>>,
  ): PartialOf<S, Name, On, Given, List>
}

/** `partial` or `gqp`, typed by a schema. */
export interface TypedPartial<S extends SchemaTypes, Names extends string>
  extends
    PlainPartial<S, Names, []>,
    PartialWithVariables<S, Names>,
    PlainPartial<S, Names, [DirectivesArgument<{}>]>,
    PartialWithVariables<S, Names>,
    PartialWithVariables<S, Names> {}
