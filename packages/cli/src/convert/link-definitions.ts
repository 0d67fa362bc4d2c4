import { MAX_DEPTH } from '@gqlfold/runtime/tooling'
import { GraphQLError, Kind, visit, type FragmentDefinitionNode } from 'graphql'
import type { Definition, Spreads } from './module.ts'
import { TOO_DEEP } from './parse-file.ts'

/** Finds the fragment behind each spread. Refuses a name used twice, an unknown fragment, a cycle and deep nesting. */
export function linkDefinitions(definitions: readonly Definition[]): Spreads {
  const fragments = byName(definitions.filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION))
  byName(definitions.filter((definition) => definition.kind === Kind.OPERATION_DEFINITION))
  const spreads = new Map<Definition, Map<string, FragmentDefinitionNode>>()
  const heights = new Map<Definition, number>()

  /** Gives how many levels the last definition of `path` has, with those of its fragments. */
  const link = (path: readonly Definition[], levelsAbove: number): number => {
    const definition = path.at(-1)!
    if (heights.has(definition)) return heights.get(definition)!
    const used = new Map<string, FragmentDefinitionNode>()
    let level = 0
    let height = 0
    const reach = (levels: number): void => {
      height = Math.max(height, levels)
      if (levelsAbove + height > MAX_DEPTH) throw new GraphQLError(TOO_DEEP, { nodes: path[0] })
    }
    const nesting = { enter: (): void => reach(++level), leave: (): void => void level-- }
    visit(definition, {
      SelectionSet: nesting,
      ListValue: nesting,
      ObjectValue: nesting,
      VariableDefinition: nesting,
      FragmentSpread(spread) {
        const name = spread.name.value
        const fragment = fragments.get(name)
        if (!fragment) {
          throw new GraphQLError(`Unknown fragment "${name}". Convert the file that defines it in the same run.`, {
            nodes: spread,
          })
        }
        if (path.includes(fragment)) {
          const cycle = [...path.slice(path.indexOf(fragment)), fragment].map((each) => each.name!.value)
          throw new GraphQLError(`Fragment "${name}" uses itself: ${cycle.join(' -> ')}.`, { nodes: spread })
        }
        used.set(name, fragment)
        reach(level + link([...path, fragment], levelsAbove + level))
      },
    })
    spreads.set(definition, used)
    heights.set(definition, height)
    return height
  }

  for (const definition of definitions) link([definition], 0)
  return spreads
}

function byName<Node extends Definition>(definitions: readonly Node[]): Map<string, Node> {
  const named = new Map<string, Node>()
  for (const definition of definitions) {
    const name = definition.name?.value
    if (!name) continue
    const namesake = named.get(name)
    if (namesake) {
      const what = definition.kind === Kind.FRAGMENT_DEFINITION ? 'fragments' : 'operations'
      throw new GraphQLError(`Two ${what} are named "${name}". Rename or remove one.`, {
        nodes: [definition, namesake],
      })
    }
    named.set(name, definition)
  }
  return named
}
