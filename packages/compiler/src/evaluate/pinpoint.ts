import type { Located, Module } from '../modules/module.ts'
import { isCall, isMember } from '../syntax/nodes.ts'
import { ancestors, callOf } from '../syntax/positions.ts'
import { namesIn, textOf, wordsIn, type Word } from '../syntax/words.ts'

/**
 * Narrows the place of a mistake from a whole call to the entry that the runtime's message quotes.
 * The runtime reads a selection in order, so the search starts at the callback that it ran last, and widens.
 */
export function pinpoint(message: string, call: Located, lastCallback?: Located): Located {
  if (!isCall(call.node)) return call
  const { module } = call
  const names = Array.from(message.matchAll(/"([^"]+)"/g), ([, name]) => name!)
  const isAboutWhole = /selected twice|is not declared|uses itself|different fragments/.test(message)
  const around = lastCallback?.module === module && !isAboutWhole ? ancestors(lastCallback.node, module) : []
  const entries = around.filter((node) => node.type === 'ObjectProperty' || node.type === 'ArrayExpression')
  const regions = [...entries, call.node].map((region) => wordsIn(region, module))

  for (const name of names) {
    for (const words of regions) {
      const found = words.filter((word) => spells(word, name, module))
      const node = message.includes('selected twice') ? found.at(-1) : found[0]
      if (node) return { node, module }
    }
  }
  return call
}

function spells(word: Word, name: string, module: Module): boolean {
  const text = textOf(word)
  if (!name.startsWith('$')) return text === name || namesIn(text).includes(name)
  const member = module.parents.get(word)!
  return `$${text}` === name && isMember(member) && !callOf(member, module)
}
