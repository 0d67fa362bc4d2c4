import type * as t from '@babel/types'
import { pack } from '@gqlfold/runtime/tooling'
import type { SelectionNode } from 'graphql'
import type { Definition } from '../evaluate/definition.ts'
import { isBranch, isNeverEmpty } from '../evaluate/variants/steps.ts'
import type { Condition, Step, Test, Truth } from '../evaluate/variants/steps.ts'
import { keptNodes } from '../evaluate/variants/with-tests.ts'
import { branchesOfReferences } from '../link/variants.ts'
import type { KeptTest } from './edits.ts'
import { stringLiteral } from './string-literal.ts'
import { PURE, type Names } from './write-expression.ts'

const HELPERS = {
  operation: 'variantOperationV1',
  document: 'variantDocumentV1',
  fragment: 'variantFragmentV1',
  part: 'variantPartV1',
}

/** Code with the call's own tests left in it: `start`, and then each test with the code that follows it. */
export interface Interleaved {
  readonly start: string
  readonly kept: readonly KeptTest[]
}

/** Puts code before and after it. */
export function surround(before: string, { start, kept }: Interleaved, after: string): Interleaved {
  const last = kept.at(-1)
  if (!last) return { start: before + start + after, kept }
  return { start: before + start, kept: kept.with(-1, { ...last, after: last.after + after }) }
}

/** Tools that walk the output go one level deeper for each operator of a chain, and a long one overflows their stack. */
const MAX_CHAIN = 64

function anyOf(terms: readonly string[]): string {
  if (terms.length <= MAX_CHAIN) return terms.join(' || ')
  const middle = Math.ceil(terms.length / 2)
  return `${anyOf(terms.slice(0, middle))} || (${anyOf(terms.slice(middle))})`
}

/** Writes the function that runs a call's tests and gives its variant. */
class Chooser {
  /** The tests, in the order of the arguments: copies first, and then the call's own as they are written. */
  readonly tests: Test[]
  readonly #definition: Definition
  readonly #names: Names
  readonly #indices: Map<Test['body'], number>
  /** What is alone in its selection. A step has thrown unless such a branch is on, so its text needs no condition. */
  readonly #required: Set<SelectionNode>

  constructor(definition: Definition, names: Names) {
    this.#definition = definition
    this.#names = names
    const { conditional } = definition
    const steps = conditional ? [...conditional.eager, ...conditional.lazy] : []
    const byKey = new Map(steps.flatMap((step) => (step.kind === 'test' ? [[keyOf(step.test), step.test]] : [])))
    const copies = [...byKey.values()].filter(({ body }) => typeof body === 'string')
    this.tests = [...copies, ...(conditional ? keptNodes(conditional).map((node) => byKey.get(node)!) : [])]
    this.#indices = new Map(this.tests.map((test, index) => [keyOf(test), index]))
    this.#required = new Set(
      steps.flatMap((step) => (step.kind === 'require' && step.selections.length === 1 ? step.selections : [])),
    )
  }

  /** The head of the packed text, and the function, as two arguments. */
  write(): string {
    const { conditional, references } = this.#definition
    const fragments = branchesOfReferences(this.#definition).map((branches, index) => {
      const fragment = this.#names.fragmentAtCall(references[index]!)
      const conditions = branches.filter((branch) => !this.#required.has(branch)).map(({ condition }) => condition)
      return conditions.length ? `${this.#all(conditions)} && ${fragment}` : fragment
    })
    const [head, ...text] = this.#text()
    const after = (steps: readonly Step[], result: string): string =>
      steps.length ? `(${[...steps.map((step) => this.#step(step)), result].join(', ')})` : result
    const finish = `() => ${after(conditional?.lazy ?? [], `[${[...text, ...fragments].join(', ')}]`)}`
    const params = conditional ? `${this.#names.local('marks')}, ${this.#names.local('tests')}` : ''
    return `${head}, (${params}) => ${after(conditional?.eager ?? [], finish)}`
  }

  /** The pieces of the packed definition, each under the conditions of its branches. The first has none. */
  #text(): string[] {
    const { conditional, node, typename, shape } = this.#definition
    const labelOf = (fragment: SelectionNode): string | undefined =>
      isBranch(fragment) ? this.#truth(this.#required.has(fragment) || fragment.condition) : undefined
    const { packed } = pack(conditional?.tree ?? node, { typename, inPlace: shape === 'part', labelOf })
    // Text and labels take turns, and an empty label ends a branch.
    const labels: string[] = []
    const pieces: { guard: string; text: string }[] = []
    for (const [index, line] of packed.split('\n').entries()) {
      if (index % 2 === 0) {
        const guard = labels.flatMap((label) => (label === 'true' ? [] : `${label} && `)).join('')
        const last = pieces.at(-1)
        if (last?.guard === guard) last.text += line
        else if (line) pieces.push({ guard, text: line })
      } else if (line) {
        labels.push(line)
      } else {
        labels.pop()
      }
    }
    return pieces.map(({ guard, text }) => guard + stringLiteral(text))
  }

  #step(step: Step): string {
    const guarded = (code: string): string => (step.guard.length ? `${this.#all(step.guard)} && (${code})` : code)
    if (step.kind === 'require')
      return guarded(
        `${this.#isFilled(step.selections)} || ${this.#names.helper('refuseEmpty')}(${stringLiteral(step.parent)})`,
      )
    if (step.kind === 'choose')
      return guarded(
        `${this.#mark(step.mark)} = ${this.#truth(step.by)} ? ${this.#truth(step.yes)} : ${this.#truth(step.no)}`,
      )
    const operands = step.operands.map((operand) => ('mark' in operand ? this.#mark(operand.mark) : operand.code))
    const test = `${this.#names.local('tests')}[${this.#indices.get(keyOf(step.test))}]`
    return guarded(`${this.#mark(step.mark)} = ${test}(${operands.join(', ')})`)
  }

  #isFilled(selections: readonly SelectionNode[]): string {
    const terms = selections.filter(isBranch).map(({ condition, selectionSet }) => {
      const inner = selectionSet.selections
      return isNeverEmpty(inner) ? this.#truth(condition) : `${this.#truth(condition)} && (${this.#isFilled(inner)})`
    })
    return anyOf(terms)
  }

  #all(conditions: readonly Condition[]): string {
    return conditions.map((condition) => this.#truth(condition)).join(' && ')
  }

  #truth(truth: Truth): string {
    return typeof truth === 'boolean' ? String(truth) : `${truth.isNegated ? '!' : ''}${this.#mark(truth.mark)}`
  }

  #mark(mark: number): string {
    return `${this.#names.local('marks')}[${mark}]`
  }
}

const keyOf = ({ body, params }: Test): Test['body'] => (typeof body === 'string' ? `${params} ${body}` : body)

/** The code that takes the place of a call that has variants. Each test stays where it is, in a function of its own. */
export function writeVariants(
  definition: Definition,
  names: Names,
  ids?: Readonly<Record<string, string>>,
): Interleaved {
  const { shape, conditional } = definition
  const chooser = new Chooser(definition, names)
  const pure = shape === 'document' || conditional?.eager.length ? '' : PURE

  const pieces = [`${pure}${names.helper(HELPERS[shape])}(${chooser.write()}`]
  const nodes: t.Node[] = []
  const append = (code: string): void => void pieces.push(pieces.pop() + code)
  for (const { params, body } of chooser.tests) {
    append(`, (${params.join(', ')}) => (`)
    if (typeof body === 'string') {
      append(`${body})`)
    } else {
      nodes.push(body)
      pieces.push(')')
    }
  }
  append(')')
  const code = { start: pieces[0]!, kept: nodes.map((test, index) => ({ test, after: pieces[index + 1]! })) }
  return ids ? surround(`${pure}${names.helper('withVariantId')}(`, code, `, ${JSON.stringify(ids)})`) : code
}
