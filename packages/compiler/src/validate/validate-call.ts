import type { DocumentNode, GraphQLSchema } from 'graphql'
import type { Definition } from '../evaluate/definition.ts'
import type { Linker } from '../link/linker.ts'
import type { ModuleGraph } from '../modules/module-graph.ts'
import type { Located } from '../modules/module.ts'
import { problemAt, type Problem } from '../problems/problem.ts'
import type { Call } from '../syntax/nodes.ts'
import { withImportedRegions } from './imported-regions.ts'
import { locate } from './locate.ts'
import { schemaErrors, type Finding } from './schema-errors.ts'
import { trailTo } from './trail.ts'

/** How many problems of one call are shown. Finding the place of each takes a pass over the call. */
const MAX_FINDINGS = 50

/** Checks a folded call against the schemas that it may be meant for. It needs to fit only one of them. */
export function validateCall(
  call: Located<Call>,
  document: DocumentNode,
  schemas: readonly GraphQLSchema[],
  linker: Linker,
  graph: ModuleGraph,
): Problem[] {
  const errorCount = (findings: Finding[]): number => findings.filter(({ severity }) => severity === 'error').length
  const [findings = []] = schemas
    .map((schema) => schemaErrors(document, schema))
    .sort((a, b) => errorCount(a) - errorCount(b))
  const errorsFirst =
    findings.length > MAX_FINDINGS ? findings.toSorted((a, b) => a.severity.localeCompare(b.severity)) : findings
  return errorsFirst
    .slice(0, MAX_FINDINGS)
    .map((finding) => problemAt(placeOf(finding, call, document, linker, graph), finding.message, finding.severity))
}

function placeOf(
  { nodes }: Finding,
  call: Located<Call>,
  document: DocumentNode,
  linker: Linker,
  graph: ModuleGraph,
): Located {
  // Where two nodes disagree, the later one is the use and the earlier one the declaration.
  const trail = nodes.length ? trailTo(nodes.at(-1)!, document) : undefined
  if (!trail) return call
  const reached = linker.reachedFrom(call)
  const named = (name: string | undefined): Located<Call> | undefined =>
    [...reached].find(([, { shape, node }]) => shape === 'fragment' && node.name?.value === name)?.[0]
  const owner = trail.definition === document.definitions[0] ? call : (named(trail.definition.name?.value) ?? call)

  if (trail.isSpread) {
    const fragment = named(trail.names.at(-1))
    const { references } = reached.get(owner) as Definition
    const use = references.find(({ definition }) => definition?.node === fragment?.node)?.use
    if (use) return use
  }
  const parts = [...reached].filter(([, { shape }]) => shape === 'part').map(([part]) => part)
  return locate(trail, withImportedRegions([owner, ...parts], graph)) ?? owner
}
