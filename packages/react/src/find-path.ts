import type { DefinitionOutline, SelectionOutline } from '@gqlfold/runtime/document'

type Owner = DefinitionOutline | SelectionOutline
type Fragments = ReadonlyMap<string | undefined, DefinitionOutline>
type Fail = (problem: string) => never

export const splitPath = (parseKey: string): string[] => (parseKey ? parseKey.split('.') : [])

const keyOf = (field: SelectionOutline): string | undefined => (field.alias ?? field.name)?.value

/** Checks a `parseKey` against a document, or infers one. An inferred path may go on below a list. */
export function findPath(
  operation: DefinitionOutline,
  definitions: readonly DefinitionOutline[],
  parseKey: string | undefined,
  fail: Fail,
): string[] {
  // Reversed, so that the first fragment of a name is the one that stays.
  const named = definitions.filter((each) => !each.operation && each.name).reverse()
  const fragments: Fragments = new Map(named.map((each) => [each.name!.value, each]))
  return parseKey === undefined
    ? inferPath(operation, fragments, fail)
    : checkPath(operation, fragments, parseKey, fail)
}

/** Goes down for as long as there is one key beside `__typename`, and it has a selection. */
function inferPath(operation: DefinitionOutline, fragments: Fragments, fail: Fail): string[] {
  const path: string[] = []
  let parents: Owner[] = [operation]
  while (true) {
    const { fields, hasFragments } = fieldsBelow(parents, fragments)
    const candidates = fields.filter((field) => keyOf(field) !== '__typename')
    const [first] = candidates
    if (!first?.selectionSet || candidates.some((field) => keyOf(field) !== keyOf(first))) return path
    // The rule stops at a fragment, but a result type does not show one and would go on.
    if (hasFragments) fail(`needs a parseKey: "${keyOf(first)}" is in a fragment`)
    path.push(keyOf(first)!)
    parents = candidates
  }
}

function checkPath(operation: DefinitionOutline, fragments: Fragments, parseKey: string, fail: Fail): string[] {
  const path = splitPath(parseKey)
  let parents: Owner[] = [operation]
  for (const key of path) {
    parents = fieldsBelow(parents, fragments).fields.filter((field) => keyOf(field) === key)
    if (!parents.length) fail(`has no field "${key}" for its parseKey "${parseKey}"`)
  }
  return path
}

/** The fields that these parents select, through their fragments too. */
function fieldsBelow(parents: Owner[], fragments: Fragments): { fields: SelectionOutline[]; hasFragments: boolean } {
  const fields: SelectionOutline[] = []
  // A set visits what is added to it on the way, and each fragment once.
  const owners = new Set(parents)
  for (const owner of owners) {
    for (const selection of owner.selectionSet?.selections ?? []) {
      if (selection.kind === 'Field') fields.push(selection)
      else owners.add(fragments.get(selection.name?.value) ?? selection)
    }
  }
  return { fields, hasFragments: owners.size > parents.length }
}
