// While a call is wrong, as it is during typing, TypeScript reads it by the first overload that has enough parameters:
// so the usual shape of each length comes first. Some repeat: with four or more candidates it reports the last one's
// error, on the typo; with two or three it reports them all, on the call.
import type { TypedDocumentNode } from '@graphql-typed-document-node/core'
import type { Entries, Mode, NamedScope, Scope } from './callback-scope.ts'
import type { FragmentOf, Operation } from './definitions.ts'
import type { DirectivesArgument } from './directives.ts'
import type { WithPlaceholders } from './placeholder.ts'
import type { Result } from './result.ts'
import type { SchemaTypes, TypeName } from './schema.ts'
import type { NeedsOf, PicksOf } from './selection.ts'
import type { UntypedBuilder, UntypedQueryBuilder } from './untyped.ts'
import type { Declarations, Provided, VariableScope, VariableValues } from './variables.ts'

/** Options of `createBuilder`. */
export interface BuilderOptions<Typename extends boolean = boolean> {
  /** Whether `__typename` is put first in each field's sub-selection. Default: `true`. */
  readonly typename?: Typename
}

/**
 * The callback notation: what `createBuilder` returns. Without a schema, it takes any field.
 *
 * @example
 * const b: Builder<Schema> = createBuilder<Schema>()
 */
export type Builder<
  S extends SchemaTypes | undefined = undefined,
  Typename extends boolean = true,
> = S extends SchemaTypes ? TypedBuilder<S, Typename> : UntypedBuilder

/**
 * What `createQueryBuilder` returns. Without a schema's type, it takes any field.
 *
 * @example
 * const builder: QueryBuilder<Schema> = createQueryBuilder<Schema>(sdl)
 */
export type QueryBuilder<S extends SchemaTypes | undefined = undefined> = S extends SchemaTypes
  ? TypedBuilder<S, 'bound'>
  : UntypedQueryBuilder

/** A builder in callback notation, typed by a schema. */
export interface TypedBuilder<S extends SchemaTypes, M extends Mode> {
  /** Defines a query: `(name?, variables?, select, directives?)`. */
  readonly query: Define<S, M, 'query'>
  /** Defines a mutation: `(name?, variables?, select, directives?)`. */
  readonly mutation: Define<S, M, 'mutation'>
  /** Defines a subscription: `(name?, variables?, select, directives?)`. */
  readonly subscription: Define<S, M, 'subscription'>
  /** Defines a fragment: `(name, typeCondition, variables?, select, directives?)`. The operation declares its variables too. */
  readonly fragment: DefineFragment<S, M>
}

interface PlainFragment<S extends SchemaTypes, M extends Mode, Rest extends unknown[]> {
  <Name extends string, On extends TypeName<S>, List extends Entries<S, On>>(
    name: Name,
    typeCondition: On,
    select: (b: NamedScope<S, On, M>) => List,
    ...directives: Rest
  ): FragmentOf<S, Name, On, {}, PicksOf<List>, NeedsOf<List>>
}

interface FragmentWithVariables<S extends SchemaTypes, M extends Mode> {
  <
    Name extends string,
    On extends TypeName<S>,
    const Given extends Declarations<S, Given>,
    List extends Entries<S, On>,
  >(
    name: Name,
    typeCondition: On,
    variables: Given,
    select: (b: NamedScope<S, On, M>, v: VariableScope<Given>) => List,
    directives?: DirectivesArgument<VariableScope<Given>>,
  ): FragmentOf<S, Name, On, Given, PicksOf<List>, NeedsOf<List>>
}

interface DefineFragment<S extends SchemaTypes, M extends Mode>
  extends
    PlainFragment<S, M, []>,
    FragmentWithVariables<S, M>,
    PlainFragment<S, M, [DirectivesArgument<{}>]>,
    FragmentWithVariables<S, M>,
    FragmentWithVariables<S, M> {}

type Define<S extends SchemaTypes, M extends Mode, Kind extends string> =
  S['roots'] extends Record<Kind, infer Root extends string>
    ? DefineOperation<S, M, Root>
    : `The schema has no ${Kind} type`

type RootEntries<S extends SchemaTypes, M, Root extends string, Given> = Entries<
  S,
  Root,
  M extends 'bound' ? unknown : Provided<Given>
>

type OperationOf<S extends SchemaTypes, M, Root, Name extends string | undefined, Given, List> = [M] extends ['bound']
  ? TypedDocumentNode<Result<PicksOf<List>, Root>, WithPlaceholders<VariableValues<S, Given>, NeedsOf<List>>>
  : Operation<Result<PicksOf<List>, Root>, VariableValues<S, Given>, Name>

/** The first of two leading parameters: a name, or the variables of an operation that has none. */
export type DeclaredBy<First> = First extends string ? {} : First

interface Shortest<S extends SchemaTypes, M extends Mode, Root extends string> {
  <List extends RootEntries<S, M, Root, {}>>(
    select: (b: Scope<S, Root, M>) => List,
  ): OperationOf<S, M, Root, undefined, {}, List>
  <const First extends string | Declarations<S, First>, List extends RootEntries<S, M, Root, DeclaredBy<First>>>(
    nameOrVariables: First,
    select: (b: Scope<S, Root, M>, v: VariableScope<DeclaredBy<First>>) => List,
  ): OperationOf<S, M, Root, First extends string ? First : undefined, DeclaredBy<First>, List>
}

interface Short<S extends SchemaTypes, M extends Mode, Root extends string> {
  <List extends RootEntries<S, M, Root, {}>>(
    select: (b: Scope<S, Root, M>) => List,
    directives: DirectivesArgument<{}>,
  ): OperationOf<S, M, Root, undefined, {}, List>
}

interface Medium<S extends SchemaTypes, M extends Mode, Root extends string> {
  <const First extends string | Declarations<S, First>, List extends RootEntries<S, M, Root, DeclaredBy<First>>>(
    nameOrVariables: First,
    select: (b: Scope<S, Root, M>, v: VariableScope<DeclaredBy<First>>) => List,
    directives?: DirectivesArgument<VariableScope<DeclaredBy<First>>>,
  ): OperationOf<S, M, Root, First extends string ? First : undefined, DeclaredBy<First>, List>
}

interface Long<S extends SchemaTypes, M extends Mode, Root extends string> {
  <Name extends string, const Given extends Declarations<S, Given>, List extends RootEntries<S, M, Root, Given>>(
    name: Name,
    variables: Given,
    select: (b: Scope<S, Root, M>, v: VariableScope<Given>) => List,
    directives?: DirectivesArgument<VariableScope<Given>>,
  ): OperationOf<S, M, Root, Name, Given, List>
}

interface DefineOperation<S extends SchemaTypes, M extends Mode, Root extends string>
  extends
    Shortest<S, M, Root>,
    Long<S, M, Root>,
    Short<S, M, Root>,
    Medium<S, M, Root>,
    Medium<S, M, Root>,
    Long<S, M, Root> {}
