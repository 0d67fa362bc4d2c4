import { Analyses } from './link/analysis.ts'
import { decideCalls, type Folded } from './link/decide-calls.ts'
import { dynamicMarks } from './recognise/dynamic-marks.ts'
import { findCalls } from './recognise/find-calls.ts'
import { nameOfCall } from './recognise/name-of-call.ts'
import { Output } from './emit/output.ts'
import { tidy } from './emit/tidy.ts'
import { Dynamic, Mistake } from './evaluate/outcomes.ts'
import type { Host } from './modules/host.ts'
import type { Module } from './modules/module.ts'
import { definesFragment } from './recognise/origin.ts'
import { SideEffects } from './recognise/side-effects.ts'
import type { CallReport, PersistedOperation, Plan, PlanOptions } from './plan.ts'
import { distinct, formatPlace, placeOf, problemAt, type Problem } from './problems/problem.ts'
import type { Call } from './syntax/nodes.ts'
import { builderSchemas } from './validate/builder-schemas.ts'
import { validateCall } from './validate/validate-call.ts'

const NOT_PERSISTABLE = {
  persistable: false,
  reason: 'it uses a fragment that is built at run time',
  hint: 'Make that fragment fold.',
}

/** Decides which calls of a file fold, and into what. */
export function planFold(module: Module, host: Host, options: PlanOptions): Plan {
  const analysis = new Analyses(module, host, options.inlineImports ?? true).of(module)
  const { graph, origins, definitions } = analysis
  const decide = decideCalls(module, definitions)
  const isMarked = dynamicMarks(module)
  const projectFiles = new Set<string>()
  const schemasOf = builderSchemas(options.schemasFor, projectFiles)
  const calls: CallReport[] = []
  const operations: PersistedOperation[] = []
  const problems: Problem[] = []
  const folded = new Map<Call, Folded>()

  for (const { node, definer } of findCalls(module, origins)) {
    const at = { node, module }
    const decision = decide(node)
    const { line, column } = placeOf(at)
    const kind = definesFragment(definer) ? 'fragment' : 'operation'
    const persist = kind === 'operation' ? options.persist : undefined

    if (decision instanceof Dynamic || decision instanceof Mistake) {
      const { reason, hint } = explain(decision, module)
      calls.push({
        name: nameOfCall(node, definer),
        kind,
        line,
        column,
        folded: false,
        reason,
        hint,
        ...(persist && { persistable: false }),
      })
      if (isMarked(node)) continue
      if (decision instanceof Mistake) problems.push(problemAt(decision.at, decision.message))
      else if (options.strict) {
        const message = `This call is left to the runtime, which "strict" forbids: ${reason}. ${hint} To allow it, put "// gqlfold-dynamic" above it.`
        problems.push(problemAt(at, message))
      }
      continue
    }

    const { definition, unit } = decision
    const operation = persist && !unit.isPartlyDynamic ? persist(unit.document) : undefined
    if (operation) operations.push(operation)
    folded.set(node, { ...decision, documentId: operation?.id })
    const name = definition.shape === 'part' ? nameOfCall(node, definer) : definition.node.name?.value
    const persistence = operation ? { persistable: true, documentId: operation.id } : persist && NOT_PERSISTABLE
    calls.push({ name, kind, line, column, folded: true, ...persistence })
    const schemas = isMarked(node) ? [] : schemasOf(definition)
    if (schemas.length) problems.push(...validateCall(at, unit.document, schemas, definitions))
  }

  const output = new Output(module, options.emit ?? 'packed', folded)
  const edits = {
    prelude: output.prelude,
    replacements: output.replacements,
    ...tidy(module, output, origins, new SideEffects(graph, origins)),
  }
  if (calls.length && options.configFile) projectFiles.add(options.configFile)
  const dependencies = [...new Set([...analysis.dependencies, ...projectFiles])]
  return { calls, operations, problems: distinct(problems), edits, dependencies }
}

function explain(refusal: Dynamic | Mistake, module: Module): { reason: string; hint: string } {
  const cause = placeOf(refusal.at)
  const where = refusal.at.module === module ? `${cause.line}:${cause.column}` : formatPlace(cause)
  const { reason, hint } =
    refusal instanceof Dynamic ? refusal : { reason: 'the runtime refuses it', hint: refusal.message }
  return { reason: `${reason} (at ${where})`, hint }
}
