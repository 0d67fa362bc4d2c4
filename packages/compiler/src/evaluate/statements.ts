import type * as t from '@babel/types'
import { isTypeDeclaration } from '../syntax/for-each-child.ts'
import type { Interpreter } from './interpreter.ts'
import { Dynamic, HINTS } from './outcomes.ts'
import { readMember } from './read-member.ts'
import { isData, isList, type Frame } from './values.ts'

/** Leaves the call to the runtime, naming the syntax that stopped the interpreter. */
export function unsupported(node: t.Node, { module }: Frame, what?: string): never {
  const words = node.type.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase()
  throw new Dynamic({ node, module }, `${what ?? `this ${words}`} is not evaluated while building`, HINTS.simplify)
}

/** Gives each name in a pattern its part of a value. */
export function bindPattern(interpreter: Interpreter, pattern: t.Node, value: unknown, frame: Frame): void {
  const { module } = frame
  switch (pattern.type) {
    case 'Identifier':
      frame.locals!.set(module.bindings.get(pattern)!, value)
      return
    case 'RestElement':
      return bindPattern(interpreter, pattern.argument, value, frame)
    case 'AssignmentPattern':
      return bindPattern(
        interpreter,
        pattern.left,
        value === undefined ? interpreter.evaluate(pattern.right, frame) : value,
        frame,
      )
    case 'ArrayPattern':
      if (!isList(value)) return unsupported(pattern, frame, 'destructuring this value')
      return pattern.elements.forEach((element, index) => {
        if (!element) return
        const part =
          element.type === 'RestElement' ? interpreter.keep(value.slice(index), element, frame) : value[index]
        bindPattern(interpreter, element, part, frame)
      })
    case 'ObjectPattern': {
      if (value == null) return unsupported(pattern, frame, 'destructuring this value')
      const taken: string[] = []
      for (const property of pattern.properties) {
        if (property.type === 'ObjectProperty') {
          const key = interpreter.keyOf(property, frame)
          taken.push(key)
          bindPattern(interpreter, property.value, readMember(value, key, { node: property, module }), frame)
        } else if (isData(value)) {
          const rest = { ...value }
          for (const key of taken) delete rest[key]
          bindPattern(interpreter, property, interpreter.keep(rest, property, frame), frame)
        } else unsupported(property, frame)
      }
      return
    }
    default:
      return unsupported(pattern, frame)
  }
}

/** Runs a function's body: an expression, or a block of `const`, `if` and `return`. */
export const runBody = (interpreter: Interpreter, body: t.Node, frame: Frame): unknown =>
  body.type === 'BlockStatement' ? run(interpreter, body, frame)?.returned : interpreter.evaluate(body, frame)

function run(interpreter: Interpreter, statement: t.Statement, frame: Frame): { returned: unknown } | undefined {
  switch (statement.type) {
    case 'BlockStatement':
      for (const each of statement.body) {
        if (each.type !== 'FunctionDeclaration') continue
        if (frame.module.bindings.get(each.id!)?.redeclared)
          unsupported(each, frame, 'a function that is declared twice')
        bindPattern(interpreter, each.id!, interpreter.evaluate(each, frame), frame)
      }
      for (const each of statement.body) {
        const outcome = run(interpreter, each, frame)
        if (outcome) return outcome
      }
      return undefined
    case 'ReturnStatement':
      return { returned: statement.argument ? interpreter.evaluate(statement.argument, frame) : undefined }
    case 'IfStatement': {
      const branch = interpreter.evaluate(statement.test, frame) ? statement.consequent : statement.alternate
      return branch ? run(interpreter, branch, frame) : undefined
    }
    case 'VariableDeclaration':
      if (statement.kind !== 'const' || statement.declare) return unsupported(statement, frame, `"${statement.kind}"`)
      for (const { id, init } of statement.declarations)
        bindPattern(interpreter, id, interpreter.evaluate(init!, frame), frame)
      return undefined
    case 'FunctionDeclaration':
    case 'EmptyStatement':
      return undefined
    default:
      return isTypeDeclaration(statement) ? undefined : unsupported(statement, frame)
  }
}
