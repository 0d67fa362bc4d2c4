import { Loader } from './loader.ts'

export const FORMATS = ['esm', 'cjs']

/** The documents in an export, as plain data. */
export function documentsOf(value) {
  if (Array.isArray(value)) return value.map(documentsOf)
  return structuredClone(value?.document?.() ?? value)
}

/**
 * Runs an app, and gives all that folding must not change: the documents in the entry's `out`, the `log` in order, and
 * the errors. An error that ends the run is in `errors`, and so is each one that is logged or that a document throws.
 */
export async function observe(app, format, libraries) {
  const loader = new Loader(app, format, libraries)
  const errors = []
  const record = (error) => {
    errors.push({ name: error?.name, message: error?.message ?? String(error) })
    return errors.at(-1)
  }
  const read = (value) => {
    if (Array.isArray(value)) return value.map(read)
    try {
      return value instanceof Error ? record(value) : documentsOf(value)
    } catch (error) {
      return record(error)
    }
  }

  const loaded = await loader.importEntry().catch((error) => void record(error))
  await loader.settle()
  const out = read(loaded?.exports.out)
  const log = []
  // Building a document can add to the log, which this loop then reaches too.
  for (const entry of loader.log) log.push(read(entry))
  return { errors, out, log }
}
