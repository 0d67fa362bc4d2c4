import type * as t from '@babel/types'
import { analyseScopes, type Binding, type Scopes } from '../analyse-scopes.ts'
import { nameOf } from '../nodes.ts'
import { parseSource } from '../parse-source.ts'
import { positionsIn, Unreadable } from '../unreadable.ts'
import type { Expression } from './expressions.ts'
import { ANY_NAME, type Markup, type ScriptBlock } from './markup.ts'
import { scanSvelte } from './scan-svelte.ts'
import { scanVue } from './scan-vue.ts'

export const COMPONENT_FILE: RegExp = /\.(vue|svelte)$/

export interface Script extends ScriptBlock {
  readonly body: t.Statement[]
}

/** The scripts of a `.vue` or `.svelte` file. */
export interface Component {
  readonly framework: 'vue' | 'svelte'
  /** The script that runs once. */
  readonly shared: Script | undefined
  /** The script that runs for each instance. */
  readonly instance: Script | undefined
  /** The instance's statements apart from its imports, as a scope of their own inside the module's. */
  readonly scope: t.StaticBlock
  readonly expressions: readonly Expression[]
  /** The names that the framework may assign to. */
  readonly bound: ReadonlySet<string>
}

/** Vue lets both scripts import the same name, and takes the two as one. */
function dropRepeatedImports(body: t.Statement[]): void {
  const seen = new Set<string>()
  for (const statement of body) {
    if (statement.type !== 'ImportDeclaration' || statement.importKind === 'type') continue
    statement.specifiers = statement.specifiers.filter((each) => {
      const imported = each.type === 'ImportSpecifier' ? `${each.importKind} ${nameOf(each.imported)}` : each.type
      const key = `${each.local.name} ${imported} ${statement.source.value}`
      return !seen.has(key) && seen.add(key)
    })
  }
}

/** Whether a reference stands for a mention outside the scripts. */
export const isMarkupUse = (reference: t.Node): boolean => reference.extra?.isInMarkup === true

/** Gives each binding that the markup names a use about which nothing is known. So does Svelte's `$store`. */
function addOutsideUses(source: string, names: Markup['names'], scopes: Scopes, scope: t.StaticBlock): void {
  const { bindings, parents, globals, topLevel } = scopes
  const positionOf = positionsIn(source)
  const isOfInstance = ({ declaration }: Binding): boolean => {
    let node = parents.get(declaration)
    while (node && !/Function|Method|StaticBlock/.test(node.type)) node = parents.get(node)
    return node === scope
  }
  for (const binding of new Set([...topLevel.values(), ...bindings.values()])) {
    const { name } = binding.identifier
    const start = names.get(name) ?? names.get(`$${name}`) ?? globals.get(`$${name}`)?.[0]!.start ?? names.get(ANY_NAME)
    if (typeof start !== 'number' || binding.kind === 'parameter' || !(binding.topLevel || isOfInstance(binding)))
      continue
    const loc = { start: positionOf(start), end: positionOf(start) } as t.SourceLocation
    const argument = { type: 'Identifier', name, start, loc, extra: { isInMarkup: true } } as t.Identifier
    // A thrown value may end up anywhere, and a variable may be assigned as well.
    parents.set(argument, {
      type: binding.kind === 'variable' ? 'UpdateExpression' : 'ThrowStatement',
      argument,
    } as t.Node)
    bindings.set(argument, binding)
    binding.references.push(argument)
  }
}

/**
 * Parses a component's scripts into one program, shaped as its framework will shape it, whose nodes have their places
 * in the whole file.
 */
export function parseComponent(
  source: string,
  filename: string,
): { file: t.File; scopes: Scopes; component: Component } | Unreadable {
  const framework = filename.endsWith('.vue') ? 'vue' : 'svelte'
  const { scripts: blocks, names, bound, expressions } = (framework === 'vue' ? scanVue : scanSvelte)(source)
  const scripts: Script[] = []
  const comments: t.Comment[] = []
  // Svelte reads both scripts as TypeScript if one says so.
  const lang = (blocks.find((block) => block.lang)?.lang ?? 'js')
    .replace('typescript', 'ts')
    .replace('javascript', 'js')
  const positionOf = positionsIn(source)
  if (!/^[jt]sx?$/.test(lang)) {
    return new Unreadable(positionOf(blocks[0]!.start), `its script is in "${lang}"`, 'Use JavaScript or TypeScript.')
  }
  for (const block of blocks) {
    const { line, column } = positionOf(block.start)
    const parsed = parseSource(source.slice(block.start, block.end), `script.${lang}`, {
      sourceType: 'module',
      startIndex: block.start,
      startLine: line,
      startColumn: column,
    })
    if (parsed instanceof Unreadable) return parsed
    if (scripts.some(({ isInstance }) => isInstance === block.isInstance)) {
      return new Unreadable({ line, column }, 'it has two scripts of one kind', 'Join them.')
    }
    scripts.push({ ...block, body: parsed.program.body })
    for (const comment of parsed.comments ?? []) comments.push(comment)
  }

  const shared = scripts.find(({ isInstance }) => !isInstance)
  const instance = scripts.find(({ isInstance }) => isInstance)
  const own = instance?.body ?? []
  const scope: t.StaticBlock = { type: 'StaticBlock', body: own.filter(({ type }) => type !== 'ImportDeclaration') }
  const body = [...own.filter(({ type }) => type === 'ImportDeclaration'), ...(shared?.body ?? [])]
  dropRepeatedImports(body)
  const program = { type: 'Program', sourceType: 'module', directives: [], body: [...body, scope] } as t.Program
  const scopes = analyseScopes(program)
  // Without `<script setup>`, a Vue template sees only what the component's options give it.
  if (instance || framework === 'svelte') addOutsideUses(source, names, scopes, scope)
  return {
    file: { type: 'File', program, comments },
    scopes,
    component: {
      framework,
      shared,
      instance,
      scope,
      expressions: expressions.all,
      bound: new Set(names.has(ANY_NAME) ? [ANY_NAME] : bound.keys()),
    },
  }
}
