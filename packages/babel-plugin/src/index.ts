import type * as Babel from '@babel/core'
import { formatPlace, isGenerated, moduleOf, planFold, warningsOrThrow } from '@gqlfold/compiler'
import { createDiskHost, Session } from '@gqlfold/build'
import type { PluginOptions } from '@gqlfold/project'
import { applyToTree } from './apply-to-tree.ts'

/**
 * The gqlfold plugin for Babel. What became of each call is in the result's `metadata.gqlfold`.
 *
 * @example
 * // babel.config.json
 * { "plugins": [["gqlfold/babel", { "strict": true }]] }
 */
export default function gqlfold(api: object, given: PluginOptions = {}): { name: string; visitor: object } {
  const session = new Session(given)

  // Before any visitor, so that the tree is still as it was written.
  function pre(file: Babel.BabelFile): void {
    const { filename } = file.opts
    if ((filename && !session.filter.accepts(filename)) || isGenerated(file.code ?? '')) return
    const module = moduleOf(file.ast, file.code ?? '', filename ?? 'source')
    // Babel's callers cache a file by its own text alone, so nothing is copied from another.
    const plan = planFold(module, createDiskHost(), {
      ...session.settingsFor(module.filename),
      inlineImports: false,
    })
    for (const warning of warningsOrThrow(plan)) console.warn(`gqlfold: ${formatPlace(warning)}: ${warning.message}`)
    applyToTree(api as typeof Babel, file.path, plan.edits)
    Object.assign(file.metadata, { gqlfold: { calls: plan.calls, dependencies: plan.dependencies } })
  }

  const plugin = { name: 'gqlfold', pre, visitor: {} }
  return plugin
}
