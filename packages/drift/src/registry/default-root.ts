import { isNeeded } from '../check-input.ts'
import type { DriftRoot, DriftType } from '../types.ts'
import { pluralsOf, squash } from './names.ts'

const BEFORE = /^(all|list|get(all)?|findmany|query)/
const AFTER = /(list|connection|collection|page|many)$/

const needsMore = ({ args }: DriftRoot): boolean =>
  args.some((arg) => isNeeded(arg) && !/^(first|limit)$/.test(arg.name))

/** Whether a root field's name is only that of its rows, as `allPeople` is and `admins` is not. */
function isNamedAfter(nouns: readonly string[], { name }: DriftRoot): boolean {
  const whole = squash(name)
  return [whole, whole.replace(BEFORE, '')].some(
    (each) => nouns.includes(each) || nouns.includes(each.replace(AFTER, '')),
  )
}

/** The root field that lists all of a type's rows: one that is named after it, or else the only one. */
export function chooseRoot(typeName: string, roots: readonly DriftRoot[]): DriftRoot | undefined {
  const noun = typeName.replace(/(?<=.)(Entity|SelectItem)$/, '')
  const nouns = [typeName, noun].flatMap((each) => [squash(each), ...pluralsOf(each)])
  const own = roots.filter(({ mixed }) => !mixed)
  const kind = own[0] ? own : roots
  const plain = kind.filter((root) => !needsMore(root))
  const namesake = [...plain, ...kind].find((root) => isNamedAfter(nouns, root))
  // One that needs arguments is never read by mistake: the caller has to give them.
  return namesake ?? (plain.length > 1 ? undefined : (plain[0] ?? kind[0]))
}

/** The name of the root field that is read when none is given, if the registry settles it. */
export const defaultRootOf = ({ typeName, roots = [], defaultRoot }: DriftType): string | undefined =>
  defaultRoot ?? chooseRoot(typeName, roots)?.name
