import { addressOfName } from '../evaluate/addresses.ts'
import type { ModuleGraph } from '../modules/module-graph.ts'
import type { Located } from '../modules/module.ts'
import { isMember, literalKey } from '../syntax/nodes.ts'
import { importsUsedIn } from '../syntax/words.ts'

/** These calls, and then the helpers and constants of other files that they use, at any depth. */
export function withImportedRegions(calls: readonly Located[], graph: ModuleGraph): Located[] {
  const survey = graph.offTheRecord()
  const regions = new Map(calls.map((call) => [call.node, call]))
  for (const { node: region, module } of regions.values()) {
    for (const name of importsUsedIn(region, module)) {
      const parent = module.parents.get(name)
      const node = parent && isMember(parent) && literalKey(parent) !== undefined ? parent : name
      const address = addressOfName({ node, module }, survey)
      if (!address) continue
      const start = 'type' in address.root ? address.root : address.root.identifier
      if (!regions.has(start)) regions.set(start, { node: start, module: address.module })
    }
  }
  return [...regions.values()]
}
