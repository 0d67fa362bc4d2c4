/** Lays objects over one another. An `undefined` value is not given, and no values at all are `undefined`. */
export function overlay(...layers: unknown[]): object | undefined {
  const entries = layers.flatMap((layer) => Object.entries(layer ?? {})).filter(([, value]) => value !== undefined)
  return entries.length ? Object.fromEntries(entries) : undefined
}
