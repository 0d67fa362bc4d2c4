import type { DocumentNode, OperationDefinitionNode, TypeNode } from 'graphql'
import { refuse } from '../errors.ts'
import type { AnyVariables, ScalarCodec, ScalarMap } from '../types.ts'
import { planResult, type Plan } from './plan-result.ts'
import { own, splitType, type ScalarTable } from './scalar-table.ts'

type Values = Record<'inputs' | 'outputs', object>
type At<Table, Name> = Name extends keyof Table ? Table[Name] : unknown

/** The codecs that a schema's mapped scalars take. */
export type CodecsOf<Schema extends Values, Names extends string> = {
  readonly [Name in Names]?: ScalarCodec<At<Schema['outputs'], Name>, At<Schema['inputs'], Name>>
}

/**
 * What the generated `scalar-map.ts` calls; not for people.
 *
 * @example
 * createScalarMap<Schema, 'DateTime'>({ scalars: ['DateTime'], roots: { query: 'Query' }, types: { Query: { now: 'DateTime' } } })
 */
export function createScalarMap<Schema extends Values, Names extends string>(
  table: ScalarTable,
): ScalarMap<CodecsOf<Schema, Names>> {
  return (given) => {
    const codecs = given as Record<string, ScalarCodec | undefined>
    for (const name of Object.keys(codecs)) {
      if (!table.scalars.includes(name)) {
        refuse(
          name,
          `is not in the scalar map, which has ${table.scalars.join(', ')}: add it to "scalarTypes" and run gqlfold generate`,
        )
      }
    }
    const plans = new WeakMap<DocumentNode, Plan>()

    function convert(way: keyof ScalarCodec, name: string, value: unknown, path: string): unknown {
      const codec = own(codecs, name)
      try {
        return codec?.[way] ? codec[way](value as string) : value
      } catch (cause) {
        refuse(path, `made ${name}'s ${way} throw`, { cause })
      }
    }

    function parseFields(plan: Plan, data: unknown, prefix: string): unknown {
      const object = data as AnyVariables
      for (const [key, { depth, name, fields }] of plan) {
        if (own(object, key) == null) continue
        object[key] = mapItems(object[key], depth, prefix + key, (item, path) =>
          fields ? parseFields(fields, item, `${path}.`) : convert('parse', name, item, path),
        )
      }
      return data
    }

    function serializeFields(
      types: Record<string, string>,
      input: object,
      prefix: string,
      parents: unknown[],
    ): AnyVariables {
      if (parents.includes(input)) refuse(prefix.slice(0, -1), 'contains itself')
      return Object.fromEntries(
        Object.entries(input).map(([key, value]) => {
          const { depth, name } = splitType(own(types, key) ?? '')
          const fields = own(table.types, name)
          const serialize = (item: {}, path: string): unknown =>
            fields && typeof item === 'object'
              ? serializeFields(fields, item, `${path}.`, [...parents, input])
              : convert('serialize', name, item, path)
          return [key, mapItems(value, depth, prefix + key, serialize)]
        }),
      )
    }

    return {
      parse(document, data) {
        if (!plans.has(document)) plans.set(document, planResult(table, document, operationOf(document)))
        parseFields(plans.get(document)!, data, '')
      },
      serialize(document, variables) {
        const declared = operationOf(document)?.variableDefinitions ?? []
        const types = Object.fromEntries(declared.map(({ variable, type }) => [variable.name.value, typeOf(type)]))
        return serializeFields(types, variables, '', [])
      },
    }
  }
}

const operationOf = ({ definitions }: DocumentNode): OperationDefinitionNode | undefined =>
  definitions.find((node): node is OperationDefinitionNode => node.kind === 'OperationDefinition')

/** A type as the scalar table writes it. */
function typeOf(node: TypeNode): string {
  if (node.kind === 'NamedType') return node.name.value
  return node.kind === 'ListType' ? `[${typeOf(node.type)}` : typeOf(node.type)
}

/** Goes only as deep as the type's lists, since a scalar's own value may be an array. */
function mapItems(value: unknown, depth: number, path: string, map: (item: {}, path: string) => unknown): unknown {
  if (value == null) return value
  return depth && Array.isArray(value)
    ? value.map((item, index) => mapItems(item, depth - 1, `${path}.${index}`, map))
    : map(value, path)
}
