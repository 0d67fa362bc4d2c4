import { refuse } from '../refuse.ts'
import type { InputValue } from '../types.ts'
import { squash } from './names.ts'

export interface TypeRef {
  readonly kind: string
  readonly name?: string | null
  readonly ofType?: TypeRef | null
}

export interface SchemaInput {
  readonly name: string
  readonly type: TypeRef
  readonly defaultValue?: string | null
}

export interface SchemaField {
  readonly name: string
  readonly type: TypeRef
  readonly args: readonly SchemaInput[]
  readonly isDeprecated?: boolean
}

type Names = readonly { readonly name: string }[] | null

export interface SchemaType {
  readonly kind: string
  readonly name: string
  readonly description?: string | null | undefined
  readonly fields?: readonly SchemaField[] | null
  readonly inputFields?: readonly SchemaInput[] | null
  readonly enumValues?: Names
  readonly possibleTypes?: Names
}

/** The `data` of an introspection query. */
export interface Introspection {
  readonly __schema: {
    readonly queryType?: { readonly name: string } | null
    readonly mutationType?: { readonly name: string } | null
    readonly types: readonly SchemaType[]
  }
}

export interface Schema {
  readonly types: ReadonlyMap<string, SchemaType>
  readonly queries: readonly SchemaField[]
  readonly mutations: readonly SchemaField[]
  /** By squashed name, which several may share. */
  typesCalled(squashed: string): readonly SchemaType[]
  mutationsCalled(squashed: string): readonly SchemaField[]
  /** The type of a field or an argument, without its lists and `!`. */
  typeOf(holder: { readonly type: TypeRef }): SchemaType
}

/** Makes a function that finds items by their squashed name. It indexes them when it is first called. */
function finderOf<Item extends { readonly name: string }>(items: readonly Item[]): (squashed: string) => Item[] {
  let index: Map<string, Item[]> | undefined
  return (squashed) => {
    if (!index) {
      index = new Map()
      for (const item of items) index.set(squash(item.name), [...(index.get(squash(item.name)) ?? []), item])
    }
    return index.get(squashed) ?? []
  }
}

/** Indexes an introspection result. */
export function readSchema(introspection: Introspection): Schema {
  const root = (introspection as Introspection | undefined)?.__schema
  if (!Array.isArray(root?.types)) {
    refuse(
      '__schema',
      'The introspection result has no "__schema". Turn introspection on, or use a generated registry.',
    )
  }
  const types = new Map<string, SchemaType>(root.types.map((type) => [type.name, type]))
  const fieldsOf = (type?: { name: string } | null): readonly SchemaField[] => types.get(type?.name ?? '')?.fields ?? []
  return {
    types,
    queries: fieldsOf(root.queryType),
    mutations: fieldsOf(root.mutationType),
    typesCalled: finderOf([...types.values()].filter(({ name }) => !name.startsWith('__'))),
    mutationsCalled: finderOf(fieldsOf(root.mutationType)),
    typeOf({ type }) {
      while (type.ofType) type = type.ofType
      return types.get(type.name!) ?? refuse('__schema', `The introspection result lacks the type "${type.name}".`)
    },
  }
}

export const listDepth = ({ kind, ofType }: TypeRef): number => (ofType ? listDepth(ofType) + +(kind === 'LIST') : 0)

export const isLeaf = ({ kind }: SchemaType): boolean => kind === 'SCALAR' || kind === 'ENUM'

export const isRequired = (input: SchemaInput): boolean => input.type.kind === 'NON_NULL' && input.defaultValue == null

/** The fields that can be selected without arguments. */
export const plainFields = (type: SchemaType): SchemaField[] =>
  (type.fields ?? []).filter((field) => !field.args.some(isRequired))

export const named = <Item extends { readonly name: string }>(
  items: readonly Item[] | null | undefined,
  name: string | undefined,
): Item | undefined => items?.find((item) => item.name === name)

/** Whether a value of `type` can be a `member`. */
export const canBe = (type: SchemaType, member: SchemaType): boolean =>
  type === member || !!named(type.possibleTypes, member.name)

const printType = ({ kind, name, ofType }: TypeRef): string =>
  ofType ? (kind === 'LIST' ? `[${printType(ofType)}]` : `${printType(ofType)}!`) : name!

export const toInputValue = ({ name, type, defaultValue }: SchemaInput): InputValue => ({
  name,
  type: printType(type),
  ...(defaultValue != null && { hasDefault: true }),
})
