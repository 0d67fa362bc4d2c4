// Usage: transform.js --tool NAME --calls N [--maps] [--lenient] [--warm-up DIR] DIR
// Times loading the tool and transforming the files of DIR, and then the transforming alone.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    tool: { type: 'string' },
    calls: { type: 'string' },
    maps: { type: 'boolean' },
    lenient: { type: 'boolean' },
    'warm-up': { type: 'string' },
  },
})

// Each gives a function that transforms a file, and returns its map and a way to count the documents compiled.
const TOOLS = {
  async gqlfold() {
    const { fold } = await import('gqlfold/compiler')
    return ({ filename, source }) => {
      const result = fold(source, { filename, strict: !values.lenient })
      const { calls, code } = result
      return { code, map: values.maps && result.map, count: () => calls.filter((call) => call.folded).length }
    }
  },
  async babel() {
    const { transformSync } = await import('@babel/core')
    const plugins = [(await import('babel-plugin-graphql-tag')).default.default]
    return ({ filename, source }) => {
      const { code, map } = transformSync(source, {
        filename,
        plugins,
        sourceMaps: !!values.maps,
        babelrc: false,
        configFile: false,
      })
      return { code, map, count: () => code.split('"kind": "Document"').length - 1 }
    }
  },
}

const read = (directory) =>
  readdirSync(directory).map((name) => ({
    filename: join(directory, name),
    source: readFileSync(join(directory, name), 'utf8'),
  }))

const files = read(positionals[0])
const warmUp = values['warm-up'] ? read(values['warm-up']) : []

const start = performance.now()
const transform = await TOOLS[values.tool]()
warmUp.forEach(transform)
const ready = performance.now()
const results = files.map(transform)
const end = performance.now()

const compiled = results.reduce((sum, { count }) => sum + count(), 0)
if (compiled !== Number(values.calls))
  throw new Error(`${values.tool} compiled ${compiled} of ${values.calls} documents.`)
if (values.maps && results.some(({ map, count }) => count() && !map?.mappings))
  throw new Error('A source map is missing.')
console.log(JSON.stringify([end - start, end - ready]))
