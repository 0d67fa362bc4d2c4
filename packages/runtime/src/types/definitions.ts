import type { DocumentTypeDecoration, TypedDocumentNode } from '@graphql-typed-document-node/core'
import type { DocumentNode } from 'graphql'
import type { CheckedDirectives, Directed, DirectiveList, DirectivesArgument } from './directives.ts'
import type { PickLeaf, PickMaybe, PickOn } from './picks.ts'
import type { Result } from './result.ts'
import type { Possible, SchemaTypes } from './schema.ts'
import type { Selected, SpreadFragment } from './selection.ts'
import type { Needed, Variable, VariableValues } from './variables.ts'

export type UnknownObject = Record<string, unknown>

/**
 * An operation in callback notation. With no type arguments, any operation.
 *
 * @example
 * function nameOf(operation: Operation) {
 *   return operation.operationName
 * }
 */
export interface Operation<
  Data = UnknownObject,
  Variables = never,
  Name extends string | undefined = string | undefined,
> {
  readonly operationName: Name
  /** The document: built on the first call, and the same object afterwards. */
  document(): TypedDocumentNode<Data, Variables>
}

/**
 * A fragment. One from either notation can be used in the other. With no type arguments, any fragment.
 *
 * @example
 * const fragments: Fragment[] = [Card, Reviews]
 */
export interface Fragment<
  Data = UnknownObject,
  Variables = never,
  Name extends string = string,
  On = string,
  Picks = unknown,
  Needs = unknown,
> extends Selected<On, Picks, Needs> {
  /** Uses the fragment in array notation. */
  <const List extends DirectiveList = []>(
    scope?: unknown,
    directives?: CheckedDirectives<List>,
  ): FragmentUse<Name, On, Directed<Picks, List[number]>, unknown extends Needs ? never : Needs>
  /** Uses the fragment with directives where there is no `$`. */
  with<const List extends DirectiveList>(
    directives: DirectivesArgument<Readonly<Record<string, Variable<never>>>, CheckedDirectives<List>>,
  ): FragmentUse<Name, On, Directed<Picks, List[number]>, unknown extends Needs ? never : Needs>
  [Symbol.iterator](): Iterator<SpreadFragment<On, Picks, Needs>>
  /** Absent for a part, whose fields are written in place. */
  readonly fragmentName: string | undefined
  /** The document: built on the first call, and the same object afterwards. */
  document(): TypedDocumentNode<Data, Variables>
}

/** Each fragment has its own key, so that several can be spread into one object. */
export type FragmentUse<Name extends string, On, Picks, Needs> = {
  readonly [Key in SpreadKey<Name>]: Selected<On, Picks, Needs>
}

/** Not an `as`, which TypeScript works out again whenever it looks at the type. */
type SpreadKey<Name extends string> = string extends Name ? never : `...${Name}`

/** A fragment that is annotated with only its result still adds that to a selection. */
export type Known<Picks, Data> = unknown extends Picks
  ? {
      [Key in keyof Data]-?: string extends Key
        ? never
        : {} extends Pick<Data, Key>
          ? PickMaybe<PickLeaf<Key, Data[Key]>>
          : PickLeaf<Key, Data[Key]>
    }[keyof Data]
  : Picks

export type FragmentOf<S extends SchemaTypes, Name extends string, On extends string, Declared, Picks, Needs> =
  | Picks
  | 0 extends unknown
  ? Settled<S, Name, On, Declared, Possible<S, On>, Picks, Needs | Needed<Declared>>
  : never

type Settled<S extends SchemaTypes, Name extends string, On, Declared, Types, Picks, Needs> = S extends unknown
  ? Fragment<Result<Picks, Types>, VariableValues<S, Declared>, Name, On, PickOn<Types, Picks>, Needs>
  : never

type Definition = DocumentNode | { document(): DocumentNode }

type DocumentOf<Source> = Source extends { document(): infer Document } ? Document : Source

/**
 * The result of an operation, a fragment or a document.
 *
 * @example
 * type Book = OutputOf<typeof Card>
 */
export type OutputOf<Source extends Definition> =
  DocumentOf<Source> extends DocumentTypeDecoration<infer Data, infer _Variables> ? Data : unknown

/**
 * The variables of an operation, a fragment or a document. For `Operation<Data>`, which names none, any object.
 *
 * @example
 * const variables: VariablesOf<typeof Shelf> = { id: '1' }
 */
export type VariablesOf<Source extends Definition> =
  DocumentOf<Source> extends DocumentTypeDecoration<infer _Data, infer Variables>
    ? [Variables] extends [never]
      ? UnknownObject
      : Variables
    : unknown
