import { loadGraphql } from '#libraries'
import { bindValues, pack } from '@gqlfold/runtime/tooling'
import type { ExecutableDefinitionNode } from 'graphql'
import { NO_FILE } from '../modules/host.ts'
import type { Located, Module } from '../modules/module.ts'
import type { Definer, DefinerOrigin, Origin } from '../recognise/origin.ts'
import type { Recogniser } from '../recognise/recogniser.ts'
import type { Load, SideEffects } from '../recognise/side-effects.ts'
import type { Call } from '../syntax/nodes.ts'
import { build } from './build.ts'
import { builderSchema } from './builder-schema.ts'
import { Constants } from './constants.ts'
import type { Definition } from './definition.ts'
import { earlyReadsOf } from './early-reads.ts'
import type { FragmentReference } from './fragment-references.ts'
import { Dynamic, HINTS } from './outcomes.ts'
import { isData } from './values.ts'
import type { Forks } from './variants/forks.ts'
import { resolveBranches } from './variants/steps.ts'
import { withTests, type Built } from './variants/with-tests.ts'

const SHAPES: Partial<Record<Definer, Definition['shape']>> = {
  gqfn: 'document',
  partial: 'fragment',
  gqp: 'part',
  fragment: 'fragment',
}

/** Evaluates one file's builder calls, by handing their arguments to the real runtime. */
export class Evaluator {
  readonly #recogniser: Recogniser
  readonly #sideEffects: SideEffects
  readonly #constants: Constants
  readonly #inlinesImports: boolean

  constructor(recogniser: Recogniser, sideEffects: SideEffects, inlinesImports: boolean) {
    this.#recogniser = recogniser
    this.#sideEffects = sideEffects
    this.#inlinesImports = inlinesImports
    this.#constants = new Constants(recogniser, inlinesImports)
  }

  /** Throws a `Dynamic` for a call that has to be left to the runtime, and a `Mistake` for one that it refuses. */
  evaluate(call: Located<Call>): Definition {
    const { node, module } = call
    const constants = this.#constants
    const { interpreter, references: standIns } = constants
    const [{ name, creation, hasSchema }, loads] = this.#calleeOf(call)
    const { graph } = this.#recogniser.origins
    const schema = hasSchema
      ? constants.at(creation, () => builderSchema(creation!, graph, interpreter, this.#inlinesImports))
      : undefined
    const typename = hasSchema === false && constants.at(creation, () => this.#addsTypename(creation!))
    const shape = SHAPES[name] ?? (schema ? 'document' : 'operation')

    // Only a document is built at once. The others run their callbacks when they are first used.
    const isEager = shape === 'document'
    const run = (forks?: Forks): Built =>
      constants.at(isEager ? call : undefined, (reads) =>
        interpreter.apart(() => {
          const args = interpreter.forRuntime(interpreter.evaluateAll(node.arguments, node, { module }), node, {
            module,
          })
          const eagerSteps = forks?.steps.length ?? 0
          const read = (): ExecutableDefinitionNode =>
            schema ? bindValues(build(name, args), schema, loadGraphql()) : build(name, args)
          const tree = interpreter.callRuntime(read, args, call) as ExecutableDefinitionNode
          const conditional = forks && {
            tree,
            eager: forks.stepsBetween(0, eagerSteps),
            lazy: forks.stepsBetween(eagerSteps),
          }
          // Among tests, each such read is a step of its own.
          return { tree, conditional, earlyReads: earlyReadsOf(call, forks ? [] : reads, isEager) }
        }, forks),
      )
    const { tree, conditional, earlyReads } = schema ? run() : withTests(call, interpreter.budget, isEager, run)
    const built = conditional ? resolveBranches(tree, () => true) : tree
    const { packed, spreads, needsExtras } = pack(built, { typename, inPlace: shape === 'part' })
    const references = spreads.map((spread) => standIns.named(spread))
    const unsure = references.find((reference) => !this.#isNamedFragment(reference, module))
    // The schema's builder rewrites the fields of a part, and declares the variables of a fragment.
    if (unsure && schema)
      throw new Dynamic(unsure.use, 'its builder has a schema, and this may be a part', HINTS.fragment)
    return {
      shape,
      node: built,
      typename,
      packed,
      needsExtras: needsExtras || !!unsure,
      references,
      loads,
      earlyReads,
      conditional,
      creation,
      schema,
    }
  }

  /** The function that a call is certain to call, if reaching it does nothing but load modules. */
  #calleeOf(call: Located<Call>): [DefinerOrigin, Load[]] {
    const { node, module } = call
    if (module.opaque) throw new Dynamic(call, 'the file uses "eval" or "with"', 'Move the call to a file of its own.')
    const callee: Origin | undefined = this.#recogniser.origins.of(node.callee, module)
    // Another file's fragment is known by that file's own view of it, which differs if this file mocks its builder.
    if (callee?.kind !== 'definer') throw new Dynamic(call, 'its builder cannot be followed', NO_FILE.unreadable.hint)
    const slot = this.#recogniser.unsureSlot(callee)
    if (slot) {
      const hint = 'Freeze the object or mark it "as const", make the field #private, or import the builder itself.'
      throw new Dynamic(slot, 'its builder is kept in a property that may be replaced', hint)
    }
    const loads = this.#sideEffects.loadsOf(node.callee, module)
    if (!loads)
      throw new Dynamic(
        call,
        'getting its builder may have side effects',
        'Keep the builder in a const, and call that.',
      )
    return [callee, loads]
  }

  #isNamedFragment({ definition }: FragmentReference, user: Module): boolean {
    if (!definition) return false
    const { origins } = this.#recogniser
    // Where other files are not watched, one of theirs could turn into a part unnoticed.
    if (definition.module !== user && !this.#inlinesImports) return false
    const origin = origins.of(definition.node.callee, definition.module)
    return origin?.kind === 'definer' && origin.name !== 'gqp'
  }

  #addsTypename({ node, module }: Located<Call>): boolean {
    const [options] = this.#constants.interpreter.evaluateAll(node.arguments, node, { module })
    return !isData(options) || options.typename !== false
  }
}
