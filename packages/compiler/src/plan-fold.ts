import type * as t from '@babel/types'
import type { DocumentNode } from 'graphql'
import { Output, type Folded } from './emit/output.ts'
import { Tidy } from './emit/tidy.ts'
import { Dynamic, isRefusal, type Refusal } from './evaluate/outcomes.ts'
import { Findings, type Left } from './findings.ts'
import { Analyses } from './link/analysis.ts'
import { decideCalls } from './link/decide-calls.ts'
import { NO_FILE, type Host } from './modules/host.ts'
import { isInMock, mockingCalls } from './modules/mocks.ts'
import type { Module } from './modules/module.ts'
import { persistCall } from './persist-call.ts'
import type { PersistedOperation, Plan, PlanOptions } from './plan.ts'
import { formatPlace, placeOf, problemAt, type Problem } from './problems/problem.ts'
import { dynamicMarks } from './recognise/dynamic-marks.ts'
import { nameOfCall } from './recognise/name-of-call.ts'
import { definesFragment } from './recognise/origin.ts'
import type { Uses } from './recognise/uses.ts'
import { importedSpecifier, requiredSpecifier } from './syntax/globals.ts'
import { literalText, type Call } from './syntax/nodes.ts'
import { mayNotRun } from './syntax/positions.ts'
import { builderSchemas } from './validate/builder-schemas.ts'
import { validateCall } from './validate/validate-call.ts'
import { validateVariants } from './validate/validate-variants.ts'

/** Decides which calls of a file fold, and into what. */
export function planFold(module: Module, host: Host, options: PlanOptions): Plan {
  const analysis = new Analyses(module, host, options.inlineImports ?? true).of(module)
  const { recogniser, sideEffects, linker } = analysis
  const uses = recogniser.findUses()
  const decide = decideCalls(analysis.graph, uses.calls, linker)
  const isMarked = dynamicMarks(module)
  const projectFiles = new Set<string>()
  const schemasOf = builderSchemas(options.schemasFor, projectFiles)
  const findings = new Findings(module.source, options)
  const operations: PersistedOperation[] = []
  const folded = new Map<Call, Folded>()

  for (const node of module.calls) {
    const definer = uses.calls.get(node)?.name
    if (!definer) continue
    const at = { node, module }
    const decision = decide(node)
    const place = placeOf(at)
    const kind = definesFragment(definer) ? 'fragment' : 'operation'

    if (isRefusal(decision)) {
      const left = { name: nameOfCall(node, definer), kind, place, ...explain(decision, module) } as const
      if (decision instanceof Dynamic) findings.addLeft(left, decision.isForTest || isMarked(node))
      else findings.addLeft(left, isMarked(node), mistakeProblem(decision, node, module))
      continue
    }

    const { definition, unit, variants } = decision
    const persistence = kind === 'operation' && options.persist ? persistCall(decision, options.persist) : undefined
    operations.push(...(persistence?.operations ?? []))
    folded.set(node, { ...decision, ...persistence?.ids })
    const name = definition.shape === 'part' ? nameOfCall(node, definer) : definition.node.name?.value
    const { line, column } = place
    findings.addFolded({
      name,
      kind,
      line,
      column,
      folded: true,
      ...(variants && { variants: variants.count }),
      ...persistence?.report,
    })
    const schemas = isMarked(node) ? [] : schemasOf(definition)
    if (!schemas.length) continue
    const validate = (document: DocumentNode): Problem[] => validateCall(at, document, schemas, linker, analysis.graph)
    for (const problem of variants ? validateVariants(at, variants, validate) : validate(unit.document))
      findings.addProblem(problem)
  }
  reportUnseen(module, uses, isMarked, findings)

  const output = new Output(module, options.emit ?? 'packed', folded)
  const { prelude, addedImports, replacements, keptTests } = output
  const edits = {
    ...new Tidy(module, output, uses, recogniser, sideEffects),
    prelude,
    addedImports,
    replacements,
    keptTests,
  }
  const { calls, problems, unmarked } = findings
  if (calls.length && options.configFile) projectFiles.add(options.configFile)
  const dependencies = [...new Set([...analysis.dependencies, ...projectFiles])]
  return { calls, operations, problems, unmarked, markedImports: markedImports(module, isMarked), edits, dependencies }
}

function explain(refusal: Refusal, module: Module): Pick<Left, 'reason' | 'hint'> {
  const cause = placeOf(refusal.at)
  const where = refusal.at.module === module ? `${cause.line}:${cause.column}` : formatPlace(cause)
  const { reason, hint } =
    refusal instanceof Dynamic ? refusal : { reason: 'the runtime refuses it', hint: refusal.message }
  return { reason: `${reason} (at ${where})`, hint }
}

/** An app in which the call never runs has no fault, so only a call that is certain to run fails the build. */
const mistakeProblem = ({ at, message, isInBranch }: Exclude<Refusal, Dynamic>, call: Call, module: Module): Problem =>
  isInBranch || mayNotRun(call, module)
    ? problemAt(at, `${message} The call is left to the runtime, and throws if it runs.`, 'warning')
    : problemAt(at, message)

/** Reports the places behind which there may be calls that the compiler cannot see. */
function reportUnseen(
  module: Module,
  { escapes, suspects }: Uses,
  isMarked: (node: t.Node) => boolean,
  findings: Findings,
): void {
  const mocks = mockingCalls(module)
  const add = (node: t.Node, left: Pick<Left, 'unseen' | 'reason' | 'hint'>, isForTest: boolean): void =>
    findings.addLeft(
      { name: undefined, kind: 'operation', place: placeOf({ node, module }), ...left },
      isForTest || isMarked(node),
    )

  for (const { node, how, isHeld } of escapes) {
    const reason = `${isHeld ? 'a value that holds a builder' : 'a builder'} ${how}, so its calls cannot be seen`
    const hint = `Keep the builder in a const${isHeld ? ' or a #private field' : ''}, and import it where it is called.`
    add(node, { unseen: 'builder', reason, hint }, isInMock(node, mocks, module))
  }
  for (const [call, cause] of suspects) {
    const reason = `it looks like a builder call, and comes from a module that ${cause.reason}`
    add(call, { unseen: 'import', reason, hint: cause.hint }, cause === NO_FILE.mocked)
  }
}

function markedImports(module: Module, isMarked: (node: t.Node) => boolean): string[] {
  const specifierOf = (node: t.Node): string | undefined =>
    importedSpecifier(node) ?? ('source' in node ? literalText(node.source) : requiredSpecifier(node, module))
  return [...module.file.program.body, ...module.dynamicImports, ...module.calls].flatMap((node) => {
    const specifier = specifierOf(node)
    return specifier !== undefined && isMarked(node) ? specifier : []
  })
}
