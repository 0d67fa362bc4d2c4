import { loadSchema, sourceOf, type GenerateConfig } from '@gqlfold/project'
import { isIntrospectionType, isObjectType } from 'graphql'
import picomatch from 'picomatch'
import type { DriftConfig } from './read-drift-config.ts'
import { unlessRefused } from './unless-refused.ts'

/** Completes an entry that comes from gql-drift's config, and says what is left to do by hand. */
export function carryOverDrift(
  entry: GenerateConfig,
  { name, allExcept }: DriftConfig,
): { entry: GenerateConfig; note: string } {
  const note = `Carried over ${name}. Delete the modules that gql-drift generated: gqlfold overwrites only its own.`
  if (!allExcept) return { entry, note }
  const types = objectTypesOf(entry)?.filter((type) => !allExcept.some((pattern) => picomatch.isMatch(type, pattern)))
  return {
    entry: { ...entry, drift: { ...entry.drift, types: types ?? [] } },
    note: types
      ? note
      : `${note}\nIts "types": "*" needs a schema file to be spelt out. List the types in "drift.types".`,
  }
}

/** Nothing for an endpoint, since `init` sends no request. */
function objectTypesOf({ schema: given }: GenerateConfig): string[] | undefined {
  const source = given && sourceOf(given)
  const schema = source && 'sdl' in source && unlessRefused(() => loadSchema(source.sdl[0]!))
  if (!schema) return undefined
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]
  return Object.values(schema.getTypeMap())
    .filter((type) => isObjectType(type) && !isIntrospectionType(type) && !roots.includes(type))
    .map(({ name }) => name)
    .sort()
}
