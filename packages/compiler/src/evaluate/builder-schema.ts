import type { GraphQLSchema } from 'graphql'
import type * as t from '@babel/types'
import { loadGraphql } from '#libraries'
import { schemaFrom } from '@gqlfold/runtime/tooling'
import type { Interpreter } from './interpreter.ts'
import { Dynamic } from './outcomes.ts'
import { DATA_FILE, type ModuleGraph } from '../modules/module-graph.ts'
import type { Located } from '../modules/module.ts'
import { unwrap, type Call } from '../syntax/nodes.ts'

const HINT = 'Give createQueryBuilder the default import of a .graphql or .json file, or SDL as a constant.'

/** How many schemas stay built. A project has one or two, and each edit in watch mode makes another. */
const REMEMBERED = 4

const schemas = new Map<string, GraphQLSchema>()

/** The schema that a `createQueryBuilder` call is given. */
export function builderSchema(
  creation: Located<Call>,
  graph: ModuleGraph,
  interpreter: Interpreter,
  inlinesImports: boolean,
): GraphQLSchema {
  const { node, module } = creation
  const [argument] = node.arguments
  const unreadable = new Dynamic(creation, 'the schema of its builder cannot be read while building', HINT)
  if (!argument) throw unreadable
  const declaration = module.bindings.get(unwrap(argument))?.declaration
  const specifier =
    declaration?.type === 'ImportDefaultSpecifier' &&
    (module.parents.get(declaration) as t.ImportDeclaration).source.value.replace(/\?raw$/, '')

  let text: unknown
  if (specifier && DATA_FILE.test(specifier)) {
    if (!inlinesImports)
      throw new Dynamic(
        creation,
        'its schema is imported, and this host cannot watch that file',
        'Use createBuilder, or a bundler plugin.',
      )
    const target = graph.resolve(specifier, module)
    text = typeof target === 'string' && graph.read(target)
  } else {
    try {
      text = interpreter.evaluate(argument, { module })
    } catch (error) {
      throw error instanceof Dynamic && !error.isForTest ? unreadable : error
    }
  }
  if (typeof text !== 'string') throw unreadable

  if (!schemas.has(text)) {
    schemas.set(text, schemaFrom(text, loadGraphql()))
    if (schemas.size > REMEMBERED) schemas.delete(schemas.keys().next().value!)
  }
  return schemas.get(text)!
}
