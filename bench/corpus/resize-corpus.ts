import { print, visit } from 'graphql'
import { definitionsOf, documentsOf, type Corpus, type Definition } from './corpus.ts'

/** The corpus without the definitions that fail `keep`, or the modules that this empties. */
export const filterCorpus = (corpus: Corpus, keep: (definition: Definition) => boolean): Corpus => ({
  ...corpus,
  modules: corpus.modules
    .map(({ name, definitions }) => ({ name, definitions: definitions.filter(keep) }))
    .filter(({ definitions }) => definitions.length),
})

/** Only the operation whose document is of median length, and its fragments. */
export function medianOperation(corpus: Corpus): Corpus {
  const sized = Object.values(documentsOf(corpus)).map((document) => ({ document, length: print(document).length }))
  const { document } = sized.sort((a, b) => a.length - b.length)[sized.length >> 1]!
  return filterCorpus(corpus, (definition) => document.definitions.includes(definition))
}

/** Several copies of every module, with each definition renamed. */
export function repeatCorpus(corpus: Corpus, times: number): Corpus {
  const modules = Array.from({ length: times }, (_, copy) => {
    const rename = (node: { name?: { value: string } }): object => ({
      ...node,
      name: { ...node.name, value: `${node.name!.value}Copy${copy}` },
    })
    const visitor = { OperationDefinition: rename, FragmentDefinition: rename, FragmentSpread: rename }
    return corpus.modules.map(({ name, definitions }) => ({
      name: `${name}-copy-${copy}`,
      definitions: definitions.map((definition) => visit(definition, visitor)),
    }))
  })
  return { ...corpus, modules: modules.flat() }
}

/** The same definitions, all in one module. */
export const inOneModule = (corpus: Corpus): Corpus => ({
  ...corpus,
  modules: [{ name: 'documents', definitions: definitionsOf(corpus) }],
})
