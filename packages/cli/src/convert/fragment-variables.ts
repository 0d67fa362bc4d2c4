import {
  getNullableType,
  GraphQLSchema,
  Kind,
  print,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type VariableDefinitionNode,
} from 'graphql'
import { withFragments, type Definition, type Spreads } from './module.ts'

/** Each variable's type, or `undefined` where nothing tells it. */
export type VariableTypes = ReadonlyMap<string, string | undefined>

type Typed = readonly [name: string, type: string | undefined]

/**
 * The variables that each fragment uses, itself or through others. A type is the strictest that the variable's places
 * ask for or, where those are unknown, the loosest that an operation passes.
 */
export function fragmentVariables(
  definitions: readonly Definition[],
  spreads: Spreads,
  // Even an empty schema knows @include and @skip.
  schema = new GraphQLSchema({ assumeValid: true }),
): Map<Definition, VariableTypes> {
  const fragments = definitions.filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION)
  const places = new Map(fragments.map((fragment) => [fragment, placesIn(fragment, schema)]))
  const passed = new Map(fragments.map((fragment) => [fragment, [] as Typed[][]]))
  for (const definition of definitions) {
    if (definition.kind !== Kind.OPERATION_DEFINITION) continue
    const declared = (definition.variableDefinitions ?? []).map(passedType)
    for (const reached of withFragments([definition], spreads)) passed.get(reached)?.push(declared)
  }

  return new Map(
    fragments.map((fragment) => {
      const uses = withFragments([fragment], spreads).flatMap((reached) => places.get(reached)!)
      const given = loosestFirst(passed.get(fragment)!.flat())
      const types = [...loosestFirst(uses)].map(([name, asked]): Typed => [name, asked.at(-1) ?? given.get(name)?.[0]])
      return [fragment, new Map(types)]
    }),
  )
}

function placesIn(fragment: Definition, schema: GraphQLSchema): Typed[] {
  const places: Typed[] = []
  const typeInfo = new TypeInfo(schema)
  visit(
    fragment,
    visitWithTypeInfo(typeInfo, {
      Variable({ name }) {
        const type = typeInfo.getInputType()
        // A place with a default of its own takes a nullable variable.
        const needed = typeInfo.getDefaultValue() === undefined ? type : getNullableType(type)
        places.push([name.value, needed?.toString()])
      },
    }),
  )
  return places
}

/** A default lets a nullable variable stand where null cannot. */
function passedType({ variable, type, defaultValue }: VariableDefinitionNode): Typed {
  const isFilled = defaultValue && defaultValue.kind !== Kind.NULL && type.kind !== Kind.NON_NULL_TYPE
  return [variable.name.value, print(type) + (isFilled ? '!' : '')]
}

/** The known types of each variable. */
function loosestFirst(typed: readonly Typed[]): Map<string, string[]> {
  const byName = new Map<string, string[]>()
  for (const [name, type] of typed) {
    if (!byName.has(name)) byName.set(name, [])
    if (type) byName.get(name)!.push(type)
  }
  for (const types of byName.values()) types.sort((a, b) => a.split('!').length - b.split('!').length)
  return byName
}
