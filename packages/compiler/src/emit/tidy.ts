import type * as t from '@babel/types'
import type { Module } from '../modules/module.ts'
import { isBuilding } from '../recognise/origin.ts'
import type { Recogniser } from '../recognise/recogniser.ts'
import { isFlatPattern, type SideEffects } from '../recognise/side-effects.ts'
import { ownerOfSlot } from '../recognise/slots.ts'
import type { Keeper, Uses } from '../recognise/uses.ts'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { isMarkupUse } from '../syntax/components/parse-component.ts'
import { isRequire } from '../syntax/globals.ts'
import { isMember, patternIdentifiers, unwrap } from '../syntax/nodes.ts'
import { ancestors } from '../syntax/positions.ts'
import type { Edits } from './edits.ts'
import type { Output } from './output.ts'

/** Where a statement can be taken out without a trace. */
const STATEMENT_LISTS = new Set(['Program', 'BlockStatement', 'StaticBlock'])

/** Removes the builders that only the folded calls used, and marks those that stay, so that a bundler can drop them. */
export class Tidy implements Omit<Edits, 'prelude' | 'addedImports' | 'replacements' | 'keptTests'> {
  readonly removals = new Set<t.Node>()
  readonly bareImports = new Set<t.ImportDeclaration>()
  readonly keptRequires = new Set<t.TSImportEqualsDeclaration>()
  readonly emptied = new Set<t.Node>()
  readonly pureCalls = new Set<t.Node>()
  readonly pureReads = new Set<t.VariableDeclarator>()
  readonly #module: Module
  readonly #output: Output
  readonly #uses: Uses
  readonly #recogniser: Recogniser
  readonly #sideEffects: SideEffects
  /** The nodes that hold a folded call. Their text cannot be copied as it is. */
  readonly #aroundFolded: Set<t.Node>
  readonly #unusedDeclarators = new Map<t.Node, number>()

  constructor(module: Module, output: Output, uses: Uses, recogniser: Recogniser, sideEffects: SideEffects) {
    this.#module = module
    this.#output = output
    this.#uses = uses
    this.#recogniser = recogniser
    this.#sideEffects = sideEffects
    this.#aroundFolded = new Set([...output.replacements.keys()].flatMap((call) => ancestors(call, module)))

    const keepers = module.opaque ? [] : uses.keepers
    // Backwards, since a keeper is kept alive only by those that it gives its builder to.
    for (const keeper of keepers.toReversed()) this.#dropIfUnused(keeper)
    for (const keeper of keepers) if (keeper.kind === 'pattern') this.#markRead(keeper.pattern)
    for (const call of uses.creations) {
      const isMarked = /__PURE__\s*\*\/\s*$/.test(module.source.slice(Math.max(0, call.start! - 20), call.start!))
      const isRewritten = [call, ...ancestors(call, module)].some((node) =>
        this.pureReads.has(node as t.VariableDeclarator),
      )
      // A bundler keeps what the arguments of a pure call do, but not what its callee does.
      const isPure = sideEffects.onlyMakes(call, module) && sideEffects.loadsOf(call.callee, module)?.length === 0
      if (isPure && !isMarked && !isRewritten && !this.#isGone(call)) this.pureCalls.add(call)
    }
    for (const statement of module.file.program.body) {
      if (statement.type === 'ImportDeclaration') this.#tidyImport(statement)
      else if (statement.type === 'TSImportEqualsDeclaration') this.#tidyRequire(statement)
    }
  }

  #isGone(node: t.Node): boolean {
    const output = this.#output
    if (output.replacements.has(node) || output.isInsideFolded(node)) return true
    return [node, ...ancestors(node, this.#module)].some((each) => this.removals.has(each) || this.emptied.has(each))
  }

  #isLive(binding: Binding): boolean {
    const { referenced } = this.#output
    return (
      referenced.has(binding) ||
      this.#module.exportedInPlace.has(binding) ||
      !binding.references.every((use) => this.#isGone(use))
    )
  }

  #bindingsOf(pattern: t.Node): Binding[] {
    return patternIdentifiers(pattern).flatMap((name) => this.#module.bindings.get(name) ?? [])
  }

  /** Whether a pattern's names were used, and only by what is gone. */
  #hasDied(pattern: t.Node): boolean {
    const bindings = this.#bindingsOf(pattern)
    return bindings.some(({ references }) => references.length) && !bindings.some((binding) => this.#isLive(binding))
  }

  #dropIfUnused(keeper: Keeper): void {
    const module = this.#module
    const { parents } = module
    if (keeper.kind === 'slot') {
      const { slot } = keeper
      const { leaked, written, slotReads } = this.#uses
      const owner = ownerOfSlot({ node: slot, module })
      const isHidden = slot.type === 'ClassPrivateProperty' || !leaked.has(owner)
      const isUnread = slotReads.get(slot)?.every((read) => this.#isGone(read)) && !written.has(slot)
      if (isHidden && isUnread && !this.#aroundFolded.has(slot) && this.#sideEffects.isInert(slot.value, module))
        this.emptied.add(slot)
      return
    }

    const { pattern } = keeper
    const isPlain = pattern.type === 'Identifier' || isFlatPattern(pattern)
    if (!isPlain || !this.#hasDied(pattern) || this.#bindingsOf(pattern).some(({ redeclared }) => redeclared)) return
    const declarator = parents.get(pattern)!
    const statement = parents.get(declarator)!
    if (declarator.type === 'VariableDeclarator' && this.#aroundFolded.has(declarator)) return
    if (statement.type === 'VariableDeclaration' && !STATEMENT_LISTS.has(parents.get(statement)!.type)) return
    if (
      statement.type === 'VariableDeclaration' &&
      this.#sideEffects.isInert((declarator as t.VariableDeclarator).init, module)
    ) {
      const unused = (this.#unusedDeclarators.get(statement) ?? 0) + 1
      this.#unusedDeclarators.set(statement, unused)
      if (unused === statement.declarations.length) this.removals.add(statement)
    } else if (declarator.type !== 'VariableDeclarator' || unwrap(declarator.init!).type === 'AwaitExpression') {
      // What `import()` gives. With no names taken from it, a bundler can drop the module's exports.
      this.emptied.add(pattern)
    }
  }

  #markRead(pattern: t.Node): void {
    const module = this.#module
    const declarator = module.parents.get(pattern)!
    if (declarator.type !== 'VariableDeclarator' || this.#isGone(pattern)) return
    const value = unwrap(declarator.init!)
    const origin = this.#recogniser.origins.of(value, module)!
    const isRead = isFlatPattern(pattern) || (pattern.type === 'Identifier' && isMember(value))
    // The value is evaluated once for each name, in a function of its own.
    const isRepeatable = isBuilding(origin) && !isRequire(value, module) && this.#sideEffects.isInert(value, module)
    if (isRead && isRepeatable && !this.#aroundFolded.has(declarator)) this.pureReads.add(declarator)
  }

  #tidyImport(statement: t.ImportDeclaration): void {
    const module = this.#module
    const dead = statement.specifiers.filter(({ local }) => this.#hasDied(local))
    if (!dead.length) return
    const isStillLoaded = statement.specifiers.some(({ local }) =>
      this.#bindingsOf(local).some((binding) => this.#isSurelyUsed(binding)),
    )
    if (!isStillLoaded && !this.#sideEffects.isInertImport(statement.source.value, module))
      this.bareImports.add(statement)
    const removable = dead.filter(({ local }) => this.#isOnlyForCalls(local))
    const isEmpty = removable.length === statement.specifiers.length && !this.bareImports.has(statement)
    for (const node of isEmpty ? [statement] : removable) this.removals.add(node)
  }

  #tidyRequire(statement: t.TSImportEqualsDeclaration): void {
    const { id, moduleReference } = statement
    if (moduleReference.type !== 'TSExternalModuleReference' || !this.#hasDied(id)) return
    if (!this.#sideEffects.isInertImport(moduleReference.expression.value, this.#module))
      this.keptRequires.add(statement)
  }

  /** Any other name stays, as it may have uses that are not in the tree: a JSX pragma, or a decorator's metadata. */
  #isOnlyForCalls(local: t.Identifier): boolean {
    const { origins, contents } = this.#recogniser
    const origin = origins.ofBinding(this.#module.bindings.get(local)!, this.#module)
    if (origin && (isBuilding(origin) || origin.kind === 'helper')) return true
    if (origin?.kind === 'class' || this.#module.hasJsx) return false
    return origin?.kind === 'factory' || contents.holdsBuilder(origin)
  }

  /** Whether a name is used as a value, so that no TypeScript compiler drops its import. */
  #isSurelyUsed(binding: Binding): boolean {
    const mayBeType = (use: t.Node): boolean =>
      isMarkupUse(use) || /^(Export|TSImport|TSExport|TSQualified)/.test(this.#module.parents.get(use)!.type)
    return (
      this.#output.referenced.has(binding) || binding.references.some((use) => !mayBeType(use) && !this.#isGone(use))
    )
  }
}
