/** Gives an optional leading parameter a place of its own: `undefined` where the call skips it. */
export const withOptional = (params: unknown[], isGiven: (first: unknown) => boolean): unknown[] =>
  params[0] == null || isGiven(params[0]) ? params : [undefined, ...params]

export const isString = (value: unknown): value is string => typeof value === 'string'

/** Splits an operation's parameters in callback notation into its name, which is optional, and the rest. */
export function splitOperationName(params: unknown[]): [name: string | undefined, rest: unknown[]] {
  const [name, ...rest] = withOptional(params, isString)
  return [isString(name) ? name : undefined, rest]
}
