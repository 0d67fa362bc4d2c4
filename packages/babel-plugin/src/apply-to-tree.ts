import type * as Babel from '@babel/core'
import { isSlot, literalKey, type Edits, type KeptTest } from '@gqlfold/compiler'

type Program = Babel.NodePath<Babel.types.Program>

// The code is parsed apart from its place, where `await` and `this.#b` are allowed.
const TEMPLATE_OPTIONS = { preserveComments: true, allowAwaitOutsideFunction: true, errorRecovery: true }

/** Makes the compiler's edits in Babel's own tree. */
export function applyToTree({ types: t, template }: typeof Babel, program: Program, edits: Edits): void {
  const { prelude, replacements, removals, bareImports, keptRequires, emptied, pureCalls, pureReads } = edits
  if (replacements.size + pureCalls.size + pureReads.size === 0) return
  const markPure = <Node extends Babel.types.Node>(node: Node): Node => t.addComment(node, 'leading', '#__PURE__')
  const pureRead = (value: Babel.types.Expression): Babel.types.Expression =>
    markPure(t.callExpression(t.arrowFunctionExpression([], value), []))

  /** Parses new code, with the user's tests in their places. Each is the body of an arrow, where `this` holds its place. */
  function parseAround(start: string, kept: readonly KeptTest[]): Babel.types.Expression {
    const expression = template.expression.ast(
      start + kept.map(({ after }) => `this${after}`).join(''),
      TEMPLATE_OPTIONS,
    )
    const tests = kept.map(({ test }) => test as Babel.types.Expression)
    const arrows: Babel.types.ArrowFunctionExpression[] = []
    t.traverseFast(expression, (node) => {
      if (t.isArrowFunctionExpression(node) && t.isThisExpression(node.body)) arrows.push(node)
    })
    for (const [index, arrow] of arrows.entries()) arrow.body = tests[index]!
    return expression
  }

  for (const call of pureCalls) markPure(call)
  for (const node of emptied) {
    if (isSlot(node)) Object.assign(node, { value: t.unaryExpression('void', t.numericLiteral(0)), shorthand: false })
  }

  program.traverse({
    enter(path) {
      const { node } = path
      const code = replacements.get(node)
      if (code !== undefined) {
        const kept = edits.keptTests.get(node) ?? []
        path.replaceWith(Object.assign(parseAround(code, kept), { loc: node.loc }))
        // A test may hold another call.
        if (!kept.length) path.skip()
      } else if (emptied.has(node) && !isSlot(node)) path.replaceWith(t.objectPattern([]))
      else if (removals.has(node) && path.isStatement() && path.parent !== program.node) path.remove()
      else if (node.type === 'VariableDeclaration') {
        node.declarations = node.declarations.flatMap((declarator) => {
          const { id, init } = declarator
          if (!pureReads.has(declarator)) return declarator
          if (id.type !== 'ObjectPattern') return t.variableDeclarator(id, pureRead(init!))
          return (id.properties as Babel.types.ObjectProperty[]).map((part) => {
            const member = t.memberExpression(t.cloneNode(init!), t.stringLiteral(literalKey(part)!), true)
            return t.variableDeclarator(part.value as Babel.types.Identifier, pureRead(member))
          })
        })
      }
    },
  })

  const { body } = program.node
  if (prelude) {
    const statements = template.statements.ast(prelude, TEMPLATE_OPTIONS)
    // A pragma has to stay at the top of the file.
    statements[0]!.leadingComments = body[0]!.leadingComments
    body[0]!.leadingComments = null
    body.unshift(...statements)
  }
  for (const [index, statement] of body.entries()) {
    if (statement.type === 'ImportDeclaration') {
      statement.specifiers = statement.specifiers.filter((each) => !removals.has(each))
    }
    // A pragma above a removed import is meant for the file.
    const next = body[index + 1]
    if (removals.has(statement) && next)
      next.leadingComments = [...(statement.leadingComments ?? []), ...(next.leadingComments ?? [])]
  }
  program.node.body = body.flatMap((statement) => {
    if (removals.has(statement)) return []
    if (statement.type === 'TSImportEqualsDeclaration' && keptRequires.has(statement)) {
      return [statement, t.expressionStatement(t.unaryExpression('void', t.cloneNode(statement.id)))]
    }
    if (statement.type !== 'ImportDeclaration' || !bareImports.has(statement) || !statement.specifiers.length)
      return statement
    return [{ ...t.removeComments(t.cloneNode(statement)), specifiers: [] }, statement]
  })
  // Other plugins ask the scope which imports are used.
  program.scope.crawl()
}
