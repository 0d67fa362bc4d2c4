import type { ExecutableDefinitionNode, GraphQLSchema, OperationDefinitionNode } from 'graphql'
import { loadGraphql } from '#libraries'
import { bindValues, bindVariables, node as syntaxNode, pack } from '@gqlfold/runtime/tooling'
import { Constants } from './constants.ts'
import type { FragmentReference } from './fragment-references.ts'
import { Dynamic, HINTS, Mistake, placed } from './outcomes.ts'
import { isData } from './values.ts'
import { Linker, type Linked } from '../link/linker.ts'
import type { ModuleGraph } from '../modules/module-graph.ts'
import type { Module } from '../modules/module.ts'
import type { Definer, DefinerOrigin, Located, Origins } from '../recognise/origin.ts'
import type { Call } from '../syntax/nodes.ts'
import { build } from './build.ts'
import { builderSchema } from './builder-schema.ts'
import { EarlierCalls, type Packing } from './earlier-calls.ts'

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
  /** The call that made its builder. */
  readonly creation: Located<Call> | undefined
  /** The schema that its builder was given. */
  readonly schema: GraphQLSchema | undefined
}

export type Outcome = Definition | Dynamic | Mistake

const SHAPES: Partial<Record<Definer, Definition['shape']>> = {
  gqfn: 'document',
  partial: 'fragment',
  gqp: 'part',
  fragment: 'fragment',
}

/** Evaluates builder calls by handing their arguments to the real runtime. */
export class Definitions {
  readonly constants: Constants
  readonly linker: Linker
  readonly #graph: ModuleGraph
  readonly #origins: Origins
  readonly #earlier: EarlierCalls
  readonly #inlinesImports: boolean
  readonly #outcomes = new Map<Call, Outcome>()

  constructor(graph: ModuleGraph, origins: Origins, inlinesImports: boolean, ownerOf: (module: Module) => Definitions) {
    this.#graph = graph
    this.linker = new Linker(ownerOf)
    this.#earlier = new EarlierCalls(origins)
    this.#inlinesImports = inlinesImports
    this.#origins = origins
    this.constants = new Constants(origins, inlinesImports)
  }

  of(call: Located<Call>): Outcome {
    let outcome = this.#outcomes.get(call.node)
    if (!outcome) {
      outcome = attempt(call, () => this.constants.interpreter.budget.fresh(() => this.#evaluate(call)))
      this.#outcomes.set(call.node, outcome)
    }
    return outcome
  }

  /** Puts a static call, with its fragments, through the runtime's checks of a whole document. */
  link(call: Located<Call>, definition: Definition): Linked | Dynamic | Mistake {
    return attempt(call, () => this.linker.link(call, definition))
  }

  #evaluate(call: Located<Call>): Definition {
    const { node, module } = call
    const { constants } = this
    const { interpreter } = constants
    if (module.opaque) throw new Dynamic(call, 'the file uses "eval" or "with"', 'Move the call to a file of its own.')
    constants.asked = undefined
    const { name, creation, hasSchema } = this.#origins.of(node.callee, module) as DefinerOrigin
    const schema = hasSchema ? builderSchema(creation!, this.#graph, interpreter, this.#inlinesImports) : undefined
    const typename = hasSchema === false && this.#addsTypename(creation!)
    const shape = SHAPES[name] ?? (schema ? 'document' : 'operation')

    const define = (packing: Packing, references: FragmentReference[]): Definition => {
      const unsure = references.find((reference) => !this.#isNamedFragment(reference, module))
      // The schema's builder rewrites the fields of a part, and declares the variables of a fragment.
      if (unsure && schema)
        throw new Dynamic(unsure.use, 'its builder has a schema, and this may be a part', HINTS.fragment)
      return { ...packing, needsExtras: packing.needsExtras || !!unsure, shape, typename, references, creation, schema }
    }
    const packUp = (built: ExecutableDefinitionNode): [Packing, FragmentReference[]] => {
      const { packed, spreads, needsExtras } = pack(built, { typename, inPlace: shape === 'part' })
      return [{ node: built, packed, needsExtras }, spreads.map((spread) => constants.references.named(spread))]
    }

    const variant = `${name} ${typename}`
    const recalled = schema ? undefined : this.#earlier.recall(call, variant)
    if (recalled) return define(...recalled)

    const asked = (constants.asked = [])
    const args = interpreter.evaluateAll(node.arguments, node, { module })
    const run = <Result>(step: () => Result): Result => interpreter.callRuntime(step, args, call) as Result
    const built = run(() => build(name, args))
    if (!schema) {
      const [packing, references] = packUp(built)
      this.#earlier.remember(call, variant, packing, asked, references)
      return define(packing, references)
    }

    const bound = define(...packUp(run(() => bindValues(built, schema, loadGraphql()))))
    if (bound.node.kind === 'FragmentDefinition') return bound
    const unit = this.linker.unitOf(bound)
    if (unit.isPartlyDynamic)
      throw new Dynamic(call, 'its variables depend on a fragment that is built at run time', HINTS.fragment)
    const variableDefinitions = run(() =>
      bindVariables(unit.decode() as OperationDefinitionNode, schema, loadGraphql()),
    )
    return define(...packUp(syntaxNode('OperationDefinition', { ...bound.node, variableDefinitions })))
  }

  #isNamedFragment({ definition }: FragmentReference, user: Module): boolean {
    // Where other files are not watched, one of theirs could turn into a part unnoticed.
    if (!definition || (definition.module !== user && !this.#inlinesImports)) return false
    const origin = this.#origins.of(definition.node.callee, definition.module)
    return origin?.kind === 'definer' && origin.name !== 'gqp'
  }

  #addsTypename({ node, module }: Located<Call>): boolean {
    const [options] = this.constants.interpreter.evaluateAll(node.arguments, node, { module })
    return !isData(options) || options.typename !== false
  }
}

/** Whatever else goes wrong would go wrong in the app too, or is past the compiler's limits: the runtime has the last word. */
function attempt<Result>(call: Located, run: () => Result): Result | Dynamic | Mistake {
  try {
    return run()
  } catch (thrown) {
    const error = placed(thrown, call)
    if (error instanceof Dynamic || error instanceof Mistake) return error
    return new Dynamic(call, `evaluating it fails with "${String(error)}"`, HINTS.simplify)
  }
}
