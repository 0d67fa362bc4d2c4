import type { ExecutableDefinitionNode, GraphQLSchema } from 'graphql'
import type { Located } from '../modules/module.ts'
import type { Load } from '../recognise/side-effects.ts'
import type { Call } from '../syntax/nodes.ts'
import type { FragmentReference } from './fragment-references.ts'
import type { Conditional } from './variants/steps.ts'

/** What a static call builds, with stand-ins for the fragments that it uses and without added `__typename`. */
export interface Definition {
  readonly shape: 'operation' | 'document' | 'fragment' | 'part'
  readonly node: ExecutableDefinitionNode
  readonly typename: boolean
  readonly packed: string
  /** Whether it holds more than fields, variables and spreads of named fragments. */
  readonly needsExtras: boolean
  /** One for each spread, in the order in which they are written. */
  readonly references: readonly FragmentReference[]
  /** The modules that its callee loads, which its replacement has to load too. */
  readonly loads: readonly Load[]
  /** What it reads at once that may not be set yet: constants of its file, or a `#private` field. Its replacement reads them too. */
  readonly earlyReads: readonly string[]
  /** Set if it has run-time tests. `node`, `packed` and `references` are then those of all its branches together. */
  readonly conditional: Conditional | undefined
  /** The call that made its builder. */
  readonly creation: Located<Call> | undefined
  /** The schema that its builder was given. */
  readonly schema: GraphQLSchema | undefined
}
