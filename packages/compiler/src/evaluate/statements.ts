import type * as t from '@babel/types'
import { isTypeDeclaration } from '../syntax/for-each-child.ts'
import { patternIdentifiers } from '../syntax/nodes.ts'
import { isEverAssigned } from '../syntax/positions.ts'
import { absorb, fork, inTurn, returnedBy, type Exit } from './exits.ts'
import type { Interpreter } from './interpreter.ts'
import { canApply, isPrimitive } from './operators.ts'
import { Dynamic, unsupported } from './outcomes.ts'
import { bindPattern } from './patterns.ts'
import { isList, UNSET, type Frame } from './values.ts'
import { certain, choiceOf, pendingOf } from './variants/pending.ts'
import { literalOf } from './variants/print-copy.ts'

/** Runs a function's body: an expression, or a block. */
export const runBody = (interpreter: Interpreter, body: t.Node, frame: Frame): unknown =>
  body.type === 'BlockStatement'
    ? returnedBy(run(interpreter, body, frame), interpreter.forks)
    : interpreter.carry(body, frame)

function run(interpreter: Interpreter, statement: t.Statement, frame: Frame): Exit {
  interpreter.budget.spend(1, statement, frame.module)
  switch (statement.type) {
    case 'BlockStatement':
      hoist(interpreter, statement.body, frame)
      return runAll(interpreter, statement.body, frame)
    case 'ReturnStatement':
      return { returned: statement.argument ? interpreter.carry(statement.argument, frame) : undefined }
    case 'IfStatement': {
      const side = (branch: t.Statement | null | undefined) => (): Exit =>
        branch ? run(interpreter, branch, frame) : 'next'
      const [yes, no] = [side(statement.consequent), side(statement.alternate)]
      const truth = interpreter.truthOf(interpreter.carry(statement.test, frame))
      if (typeof truth === 'boolean') return truth ? yes() : no()
      return fork(truth, ...interpreter.forks!.sides(truth, yes, no))
    }
    case 'VariableDeclaration':
      checkConstant(statement, frame)
      for (const { id, init } of statement.declarations)
        bindPattern(interpreter, id, init ? interpreter.carry(init, frame) : undefined, frame)
      return 'next'
    case 'ExpressionStatement':
      interpreter.evaluate(statement.expression, frame)
      return 'next'
    case 'ForOfStatement':
      return runLoop(interpreter, statement, frame)
    case 'SwitchStatement':
      return runSwitch(interpreter, statement, frame)
    case 'BreakStatement':
    case 'ContinueStatement':
      if (statement.label) return unsupported(statement, frame, 'a label')
      return statement.type === 'BreakStatement' ? 'break' : 'continue'
    case 'FunctionDeclaration':
    case 'EmptyStatement':
      return 'next'
    default:
      return isTypeDeclaration(statement) ? 'next' : unsupported(statement, frame)
  }
}

const frameIn = (parent: Frame): Frame => ({ module: parent.module, locals: new Map(), parent })

function runAll(interpreter: Interpreter, statements: readonly t.Statement[], outer: Frame): Exit {
  const { forks } = interpreter
  let [frame, guard] = [outer, forks?.guard]
  const runNext = (statement: t.Statement): Exit => {
    // What is declared after an exit under a test may never be set, so no function from before the exit may read it.
    if (forks?.guard !== guard) [frame, guard] = [frameIn(frame), forks?.guard]
    return run(interpreter, statement, frame)
  }
  return inTurn(statements, runNext, forks)
}

/** Enters a block: its functions are ready, and its constants are not yet. */
function hoist(interpreter: Interpreter, statements: readonly t.Statement[], frame: Frame): void {
  for (const each of statements) {
    if (each.type === 'VariableDeclaration' && each.kind !== 'var')
      for (const name of each.declarations.flatMap(({ id }) => patternIdentifiers(id)))
        frame.locals!.set(frame.module.bindings.get(name)!, UNSET)
    if (each.type !== 'FunctionDeclaration') continue
    if (frame.module.bindings.get(each.id!)?.redeclared) unsupported(each, frame, 'a function that is declared twice')
    bindPattern(interpreter, each.id!, interpreter.evaluate(each, frame), frame)
  }
}

/** Refuses a declaration unless it is a `const`, or a `let` that is never assigned again. */
function checkConstant(declaration: t.VariableDeclaration, frame: Frame): void {
  const { kind, declare, declarations } = declaration
  const { module } = frame
  if (declare || (kind !== 'const' && kind !== 'let')) unsupported(declaration, frame, `"${kind}"`)
  const names = kind === 'let' ? declarations.flatMap(({ id }) => patternIdentifiers(id)) : []
  const assigned = names.find((name) => isEverAssigned(module.bindings.get(name)!, module))
  if (!assigned) return
  const hint = 'Give it its value once, or collect the entries in a list with push.'
  throw new Dynamic({ node: assigned, module }, `"${assigned.name}" is not a constant`, hint)
}

function runLoop(interpreter: Interpreter, loop: t.ForOfStatement, frame: Frame): Exit {
  const { left, right, body } = loop
  if (loop.await || left.type !== 'VariableDeclaration') return unsupported(loop, frame, 'this loop')
  checkConstant(left, frame)
  const { forks } = interpreter

  function runItem(item: unknown): Exit {
    const choice = choiceOf(item)
    if (choice) return runChoice(item, choice.form === 'items' ? (side) => runItems(side as unknown[]) : runItem)
    // Each turn has its own variables, which functions in it may keep.
    const turn = frameIn(frame)
    bindPattern(interpreter, (left as t.VariableDeclaration).declarations[0]!.id, item, turn)
    return absorb(run(interpreter, body, turn), 'continue')
  }
  function runChoice(value: unknown, runSide: (side: unknown) => Exit): Exit {
    const choice = choiceOf(value)
    if (!choice) return runSide(value)
    const side = (each: unknown) => (): Exit => runChoice(each, runSide)
    return fork(choice.condition, ...forks!.sides(choice.condition, side(choice.yes), side(choice.no)))
  }
  const runItems = (items: readonly unknown[]): Exit => inTurn(items, runItem, forks)

  const list = interpreter.asList(interpreter.evaluate(right, frame), right, frame)
  if (!isList(certain(list))) return unsupported(right, frame, 'a loop over this value')
  return absorb(runItems(list as unknown[]), 'break')
}

function runSwitch(interpreter: Interpreter, { discriminant, cases }: t.SwitchStatement, frame: Frame): Exit {
  const value = interpreter.carry(discriminant, frame)
  const statementsFrom = (index: number): t.Statement[] => cases.slice(index).flatMap(({ consequent }) => consequent)

  function runFrom(index: number): Exit {
    if (index < 0) return 'next'
    // A statement that several cases fall through to runs once for each, with variables of its own.
    const inner = frameIn(frame)
    hoist(interpreter, statementsFrom(0), inner)
    return absorb(runAll(interpreter, statementsFrom(index), inner), 'break')
  }

  function match(from: number): Exit {
    for (const [index, { test }] of cases.entries()) {
      if (index < from || !test) continue
      const truth = interpreter.truthOf(isCase(interpreter, value, test, frame))
      if (truth === true) return runFrom(index)
      if (truth)
        return fork(
          truth,
          ...interpreter.forks!.sides(
            truth,
            () => runFrom(index),
            () => match(index + 1),
          ),
        )
    }
    return runFrom(cases.findIndex(({ test }) => !test))
  }
  return match(0)
}

function isCase(interpreter: Interpreter, value: unknown, test: t.Node, frame: Frame): unknown {
  const label = certain(interpreter.evaluate(test, frame))
  if (pendingOf(value) && isPrimitive(label)) return interpreter.forks!.derive(value, `value === ${literalOf(label)}`)
  return canApply('===', certain(value), label) ? value === label : unsupported(test, frame, '"===" on these values')
}
