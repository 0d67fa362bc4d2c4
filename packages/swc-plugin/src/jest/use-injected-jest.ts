import { parseModule, Unreadable } from '@gqlfold/compiler'

/**
 * SWC hoists `jest.mock` only where `jest` is not imported. In CommonJS, Jest injects that same object, so the import
 * is blanked out. Every other character keeps its place.
 */
export function useInjectedJest(source: string, filename: string): string {
  if (!source.includes('@jest/globals')) return source
  const module = parseModule(source, filename)
  if (module instanceof Unreadable) return source
  const specifier = module.file.program.body
    .flatMap((node) =>
      node.type === 'ImportDeclaration' && node.source.value === '@jest/globals' ? node.specifiers : [],
    )
    .find(({ start, end }) => source.slice(start!, end!) === 'jest')
  if (!specifier) return source
  const rest = source.slice(specifier.start!).replace(/^jest(\s*,)?/, (text) => text.replace(/\S/g, ' '))
  return source.slice(0, specifier.start!) + rest
}
