import type * as GraphQL from 'graphql'
import { loadGraphql } from '#libraries'
import { isStandIn } from '../evaluate/fragment-references.ts'
import { runRules } from './run-rules.ts'

/** A node that graphql-js objects to, in the definition that holds it. */
export interface Finding {
  readonly severity: 'error' | 'warning'
  readonly message: string
  readonly nodes: readonly GraphQL.ASTNode[]
}

/** Directives that Apollo Client and urql take out before they send a document. */
const CLIENT_DIRECTIVES = /^(client|connection|export|nonreactive|unmask|populate|_optional|_required|_unmask)$/

const TOO_MANY_REPEATS =
  'This document repeats fields so often that graphql-js gives up validating it, as a server would. Select each once.'

type Usages = ReturnType<GraphQL.ValidationContext['getVariableUsages']>

interface Memory {
  readonly findings: WeakMap<GraphQL.ASTNode, Finding[]>
  readonly usages: WeakMap<GraphQL.ASTNode, Usages>
}

// Documents share their fragments' nodes, so a fragment is checked once however many operations use it.
const memories = new WeakMap<GraphQL.GraphQLSchema, Memory>()

/** Checks a linked document by graphql-js's rules. What is deprecated in its first definition is a warning. */
export function schemaErrors(document: GraphQL.DocumentNode, schema: GraphQL.GraphQLSchema): Finding[] {
  if (!memories.has(schema)) memories.set(schema, { findings: new WeakMap(), usages: new WeakMap() })
  const memory = memories.get(schema)!
  const definitions = (document.definitions as GraphQL.ExecutableDefinitionNode[]).filter((node) => !isStandIn(node))
  const isComplete = definitions.length === document.definitions.length

  return definitions.flatMap((definition, index) => {
    let findings = memory.findings.get(definition)
    findings ??= checkDefinition(definition, { ...document, definitions }, schema, memory, isComplete)
    memory.findings.set(definition, findings)
    return index ? findings.filter(({ severity }) => severity === 'error') : findings
  })
}

function checkDefinition(
  definition: GraphQL.ExecutableDefinitionNode,
  document: GraphQL.DocumentNode,
  schema: GraphQL.GraphQLSchema,
  { usages }: Memory,
  isComplete: boolean,
): Finding[] {
  if (definition.kind === 'OperationDefinition' && !schema.getRootType(definition.operation)) {
    return [{ severity: 'error', message: `The schema has no ${definition.operation} type.`, nodes: [] }]
  }
  const graphql = loadGraphql()
  const findings: Finding[] = []
  const types = new graphql.TypeInfo(schema)

  const contextFor = (severity: Finding['severity']): GraphQL.ValidationContext => {
    const context = new graphql.ValidationContext(schema, document, types, ({ message, nodes = [] }) => {
      findings.push({ severity, message, nodes })
    })
    const read = context.getVariableUsages.bind(context)
    context.getVariableUsages = (node) => usages.get(node) ?? usages.set(node, read(node)).get(node)!
    return context
  }

  const skipped = new Set<unknown>([
    // The runtime has checked these, or they are about a whole file, or they are run below.
    graphql.NoUnusedFragmentsRule,
    graphql.KnownFragmentNamesRule,
    graphql.NoFragmentCyclesRule,
    graphql.NoUndefinedVariablesRule,
    graphql.KnownTypeNamesRule,
    // A fragment that is built at run time may use any variable.
    isComplete ? undefined : graphql.NoUnusedVariablesRule,
  ])
  const errors = contextFor('error')
  const rules: GraphQL.ASTVisitor[] = [
    ...graphql.specifiedRules.filter((rule) => !skipped.has(rule)).map((rule) => rule(errors)),
    graphql.NoDeprecatedCustomRule(contextFor('warning')),
    {
      // This rule begins by listing every type of the schema, so it is set up only for a name that is not among them.
      NamedType(node, ...place) {
        if (schema.getType(node.name.value)) return
        graphql.getEnterLeaveForKind(graphql.KnownTypeNamesRule(errors), node.kind).enter!(node, ...place)
      },
    },
  ]

  const isForClient = ({ name }: GraphQL.DirectiveNode): boolean =>
    CLIENT_DIRECTIVES.test(name.value) && !schema.getDirective(name.value)
  const isLocal = (node: GraphQL.ASTNode): boolean =>
    node.kind === 'Directive'
      ? isForClient(node)
      : 'directives' in node && !!node.directives?.some((each) => each.name.value === 'client' && isForClient(each))

  try {
    runRules(definition, rules, types, isLocal)
  } catch (error) {
    if (!(error instanceof graphql.GraphQLError)) throw error
    const message = error.message === 'Validation aborted.' ? TOO_MANY_REPEATS : error.message
    findings.push({ severity: 'error', message, nodes: error.nodes ?? [] })
  }
  return findings
}
