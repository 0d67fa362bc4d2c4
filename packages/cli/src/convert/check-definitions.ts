import { BUILDER_ERROR, checkMerging, SOURCE } from '@gqlfold/runtime/tooling'
import {
  GraphQLError,
  GraphQLSchema,
  Kind,
  LoneAnonymousOperationRule,
  NoUndefinedVariablesRule,
  NoUnusedFragmentsRule,
  specifiedRules,
  UniqueArgumentNamesRule,
  UniqueInputFieldNamesRule,
  UniqueVariableNamesRule,
  validate,
  visit,
} from 'graphql'
import type { Definition, Spreads } from './module.ts'

/** One more than are shown. Making an error reads its file from the start, to find the line. */
const MAX_PROBLEMS = 21

/** What builder code could not express, or would refuse when it runs. */
const RULES_WITHOUT_SCHEMA = [
  NoUndefinedVariablesRule,
  UniqueArgumentNamesRule,
  UniqueInputFieldNamesRule,
  UniqueVariableNamesRule,
]

// Each definition becomes a document of its own, so these two do not apply to them all together.
const RULES = specifiedRules.filter((rule) => rule !== LoneAnonymousOperationRule && rule !== NoUnusedFragmentsRule)

/** The mistakes in linked definitions: all that a schema shows or, with none, those that show without it. */
export function checkDefinitions(
  definitions: readonly Definition[],
  spreads: Spreads,
  schema?: GraphQLSchema,
): readonly GraphQLError[] {
  const document = { kind: Kind.DOCUMENT, definitions } as const
  const problems = schema
    ? [...validate(schema, document, RULES), ...missingRoots(definitions, schema)]
    : validate(new GraphQLSchema({ assumeValid: true }), document, RULES_WITHOUT_SCHEMA)
  return problems.length ? problems : mergingProblems(definitions, spreads)
}

/** graphql 16 passes such an operation without looking at its fields. */
const missingRoots = (definitions: readonly Definition[], schema: GraphQLSchema): GraphQLError[] =>
  definitions
    .filter((definition) => definition.kind === Kind.OPERATION_DEFINITION)
    .filter(({ operation }) => !schema.getRootType(operation))
    .slice(0, MAX_PROBLEMS)
    .map((definition) => new GraphQLError(`The schema has no ${definition.operation} type.`, { nodes: definition }))

/** Asks the runtime itself, which finds a spread's fragment through a property of the spread. */
function mergingProblems(definitions: readonly Definition[], spreads: Spreads): GraphQLError[] {
  for (const [definition, used] of spreads) {
    visit(definition, {
      FragmentSpread: (spread) =>
        void Object.assign(spread, { [SOURCE]: { definition: () => used.get(spread.name.value) } }),
    })
  }
  const problems: GraphQLError[] = []
  for (const definition of definitions) {
    try {
      checkMerging(definition.selectionSet.selections)
    } catch (error) {
      if ((error as Error).name !== BUILDER_ERROR) throw error
      problems.push(new GraphQLError((error as Error).message, { nodes: definition }))
      if (problems.length === MAX_PROBLEMS) break
    }
  }
  return problems
}
