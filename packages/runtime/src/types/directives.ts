import type { Directive } from './gqfn-names.ts'
import type { PickMaybe } from './picks.ts'
import type { Placeholder } from './placeholder.ts'
import type { Falsy, Inferring } from './schema.ts'
import type { Variable } from './variables.ts'

/** What `@include` and `@skip` take. */
export type Condition = boolean | Variable<'Boolean!'> | Placeholder<boolean>

type Switch = '@include' | '@skip' | 'include' | 'skip'

/** Other directives are not checked: clients have their own, which no schema declares. */
export type DirectiveArguments<Name> = Name extends Switch
  ? [args: { readonly if: Condition }]
  : [args?: Readonly<Record<string, unknown>>]

export type DirectiveList = readonly (string | Directive | Falsy)[]

/** A list of directives, or a function of the variables that returns one. */
export type DirectivesArgument<Scope, List = DirectiveList> = List | ((scope: Scope & { readonly vars: Scope }) => List)

/** `undefined` is for a variable that is read from an untyped `$` under `noUncheckedIndexedAccess`. */
export type CheckedDirectives<List> = Inferring<List> & {
  readonly [Index in keyof List]: List[Index] extends readonly [Switch, ...unknown[]]
    ? readonly [string, { readonly if: Condition | undefined }]
    : List[Index]
}

/** `Picks`, made optional if one of the directives can leave them out. */
export type Directed<Picks, Entry> = [(Switch | '@defer' | 'defer') & NameOf<Entry>] extends [never]
  ? Picks
  : PickMaybe<Picks>

type NameOf<Entry> = Entry extends readonly [infer Name, ...unknown[]] ? Name : Entry
