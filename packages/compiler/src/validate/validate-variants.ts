import type { DocumentNode } from 'graphql'
import { pinpoint } from '../evaluate/pinpoint.ts'
import type { Variants } from '../link/variants.ts'
import type { Located } from '../modules/module.ts'
import { problemAt, type Problem } from '../problems/problem.ts'

// graphql-js's errors have no codes.
const isOverlap = ({ message }: Problem): boolean => message.startsWith('Fields "')
const isUnusedVariable = ({ message }: Problem): boolean => /^Variable "\$\w+" is never used/.test(message)

/** Checks every branch of a call. Two fields clash only if one is certain to be selected where the other is. */
export function validateVariants(
  call: Located,
  variants: Variants,
  validate: (document: DocumentNode) => Problem[],
): Problem[] {
  const ofUnion = validate(variants.union)
  const ofCore = validate(variants.core)
  const overlaps = ofUnion.some(isOverlap) ? [...ofCore, ...variants.slices().flatMap(validate)].filter(isOverlap) : []

  // Tests may depend on each other in ways that the compiler cannot see, so such a variant may never be chosen.
  const isNew = (problem: Problem): boolean =>
    isUnusedVariable(problem) && !ofUnion.some(({ message }) => message === problem.message)
  const unused = ofCore.some(isNew) ? (variants.documents() ?? []).flatMap(validate).filter(isNew) : []
  const warnings = unused.map((problem): Problem => {
    const message = `${problem.message} That is so in some variants, which a server will refuse. Select with @include.`
    return { ...problem, severity: 'warning', message }
  })
  const { undeclared } = variants
  const mistakes = undeclared ? [problemAt(pinpoint(undeclared, call), undeclared)] : []
  return [...mistakes, ...ofUnion.filter((problem) => !isOverlap(problem)), ...overlaps, ...warnings]
}
