import { addImport, specifierOf } from './import-lines.ts'
import { passOn } from './things.ts'

function reexport(barrel, source) {
  const { draft, random } = barrel.top
  const specifier = specifierOf(source.file, random)
  const renamed = draft.name('renamed')
  const through = (exported, lines, path = '') => ({
    file: barrel,
    exported,
    path: path + (source.path ?? ''),
    thing: passOn(source.thing, lines),
  })
  const line = (text) => {
    barrel.imports.push({ text })
    return barrel.imports.at(-1)
  }

  const forms = [
    () => through(renamed, [line(`export { ${source.exported} as ${renamed} } from '${specifier}'`)]),
    () => through(renamed, [line(`export * as ${renamed} from '${specifier}'`)], `.${source.exported}`),
    () => {
      const imported = addImport(barrel, source.file, `${source.exported} as ${renamed}`)
      return through(renamed, [imported, barrel.top.write(`export { ${renamed} }`)])
    },
  ]
  if (source.exported !== 'default') {
    const star = () => through(source.exported, [line(`export * from '${specifier}'`)])
    const named = () => through(source.exported, [line(`export { ${source.exported} } from '${specifier}'`)])
    forms.push(star, star, named)
  }
  return random.pick(forms)()
}

/**
 * Leads an export through a barrel or two, and gives the last one's export. Its `path` leads on from the exported name
 * to the thing. Each file has a barrel of its own, so that a barrel closes no cycle.
 */
export function throughBarrel(importer, source) {
  const { draft, random } = importer.top
  if (!importer.barrel) {
    importer.barrel = draft.addFile(draft.name('barrel'), random.pick(['ts', 'ts', 'js']))
    if (random.chance(0.3)) importer.barrel.top.write(`log.push('${importer.barrel.stem}')`)
  }
  const { barrel } = importer
  if (!barrel.imported.has(source)) {
    barrel.imported.set(source, reexport(barrel, random.chance(0.15) ? throughBarrel(barrel, source) : source))
  }
  return barrel.imported.get(source)
}
