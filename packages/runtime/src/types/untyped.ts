import type { TypedDocumentNode } from '@graphql-typed-document-node/core'
import type { enumValue } from '../model/enum-value.ts'
import type { Fragment, Operation, UnknownObject } from './definitions.ts'
import type { DirectiveList, DirectivesArgument } from './directives.ts'
import type { Falsy } from './schema.ts'
import type { Selected } from './selection.ts'
import type { Variable } from './variables.ts'

type Declarations = Readonly<Record<string, string | undefined>>
type Variables = Readonly<Record<string, Variable<never>>>

/** Interfaces are welcome too, which `Record<string, unknown>` would refuse. */
type Arguments = UnknownObject | (object & { readonly call?: never; readonly [Symbol.iterator]?: never })

/** TypeScript looks these up on `Object` and `Function` before it tries an index signature. */
type Inherited =
  | 'constructor'
  | 'toString'
  | 'valueOf'
  | 'name'
  | 'length'
  | 'call'
  | 'apply'
  | 'bind'
  | 'arguments'
  | 'caller'
  | 'prototype'

/** It can stand in a typed selection too, to whose result it adds nothing. */
export type UntypedFragment = Fragment<UnknownObject, UnknownObject, string, string, never, never>

/** An entry of a selection, without a schema. */
export interface UntypedSelection {
  /** Gives the field another key in the result. */
  alias(name: string): UntypedSelection
  /** Adds `@include(if: condition)`. */
  include(condition: unknown): UntypedSelection
  /** Adds `@skip(if: condition)`. */
  skip(condition: unknown): UntypedSelection
  /** Adds a directive, such as `.directive('@cached', { ttl: 60 })`. */
  directive(name: string, args?: Arguments): UntypedSelection
}

type Select = (b: UntypedScope, v: Variables) => readonly unknown[]

export interface UntypedField extends UntypedSelection {
  (select?: Select, alias?: string): UntypedSelection
  (args: Arguments | undefined, select?: Select, alias?: string): UntypedSelection
  (...aliased: [alias: string] | [args: Arguments, alias: string]): UntypedSelection
}

/** The `b` of a selection, without a schema. */
export type UntypedScope = Readonly<Record<string, UntypedField>> &
  Readonly<Record<Inherited | '__typename', UntypedField>> & {
    /** An inline fragment. */
    __on(typeName: string, select: Select): UntypedSelection
    __on(select: Select): UntypedSelection
    /** Spreads a fragment. */
    __fragment(fragment: Pick<Fragment, 'fragmentName'>): UntypedSelection
  }

interface Define<Definition> {
  (select: Select, directives?: DirectivesArgument<Variables>): Definition
  (
    nameOrVariables: string | Declarations | undefined,
    select: Select,
    directives?: DirectivesArgument<Variables>,
  ): Definition
  (
    name: string | undefined,
    variables: Declarations | undefined,
    select: Select,
    directives?: DirectivesArgument<Variables>,
  ): Definition
}

/** What `createBuilder` gives without a schema. */
export interface UntypedBuilder<Definition = Operation<UnknownObject, UnknownObject>> {
  /** Defines a query: `(name?, variables?, select, directives?)`. */
  readonly query: Define<Definition>
  /** Defines a mutation: `(name?, variables?, select, directives?)`. */
  readonly mutation: Define<Definition>
  /** Defines a subscription: `(name?, variables?, select, directives?)`. */
  readonly subscription: Define<Definition>
  /** Defines a fragment. */
  fragment(
    name: string,
    typeCondition: string,
    select: Select,
    directives?: DirectivesArgument<Variables>,
  ): UntypedFragment
  fragment(
    name: string,
    typeCondition: string,
    variables: Declarations,
    select: Select,
    directives?: DirectivesArgument<Variables>,
  ): UntypedFragment
}

type UntypedDocument = TypedDocumentNode<UnknownObject, UnknownObject>

/** What `createQueryBuilder` gives without a schema's type. */
export type UntypedQueryBuilder = UntypedBuilder<UntypedDocument>

export interface UntypedCall<Returned = object> {
  (selection: Entries | true, directives?: DirectiveList): Returned
  (args: Arguments | undefined, selection: Entries | true, directives?: DirectiveList): Returned
}

/** The `$` of a selection, without a schema. */
export type UntypedDollar = UntypedCall & { readonly vars: Variables } & Readonly<Record<Inherited, Member>> &
  Readonly<Record<string, Member>>

type Member = UntypedCall & Variable<never>

type Entries = readonly (
  | string
  | Falsy
  | Entries
  | Selected
  | { readonly [key: string]: true | Falsy | (($: UntypedDollar) => unknown) | object }
)[]

/** `gqfn` without a schema: it takes any field. */
export interface UntypedGqfn {
  (selection: Entries, directives?: DirectivesArgument<Variables>): UntypedDocument
  (
    nameOrVariables: string | Declarations | undefined,
    selection: Entries,
    directives?: DirectivesArgument<Variables>,
  ): UntypedDocument
  (
    name: string | undefined,
    variables: Declarations | undefined,
    selection: Entries,
    directives?: DirectivesArgument<Variables>,
  ): UntypedDocument
}

/** `partial` or `gqp` without a schema. */
export interface UntypedPartial {
  (name: string, typeCondition: string, selection: Entries, directives?: DirectivesArgument<Variables>): UntypedFragment
  (
    name: string,
    typeCondition: string,
    variables: Declarations,
    selection: Entries,
    directives?: DirectivesArgument<Variables>,
  ): UntypedFragment
}

/** What `useSchema` gives without a schema. */
export interface UntypedArrayNotation {
  readonly gqfn: UntypedGqfn
  readonly partial: UntypedPartial
  readonly gqp: UntypedPartial
  readonly enum: typeof enumValue
}
