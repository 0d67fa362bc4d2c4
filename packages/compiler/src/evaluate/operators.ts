export const isPrimitive = (value: unknown): boolean => Object(value) !== value

// The operands are primitives of any type. JavaScript's own operators give each pair its meaning.
type Operand = number

export const BINARY: Partial<Record<string, (left: Operand, right: Operand) => unknown>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '**': (left, right) => left ** right,
  '<<': (left, right) => left << right,
  '>>': (left, right) => left >> right,
  '>>>': (left, right) => left >>> right,
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
  '===': (left, right) => left === right,
  '!==': (left, right) => left !== right,
  // oxlint-disable-next-line eqeqeq
  '==': (left, right) => left == right,
  // oxlint-disable-next-line eqeqeq
  '!=': (left, right) => left != right,
}

export const UNARY: Partial<Record<string, (operand: Operand) => unknown>> = {
  '-': (operand) => -operand,
  '+': (operand) => +operand,
  '~': (operand) => ~operand,
  '!': (operand) => !operand,
  typeof: (operand) => typeof operand,
  void: () => undefined,
}

/** Whether an operator can be applied without converting an object, which could run the user's code. */
export function canApply(operator: string, left: unknown, right?: unknown): boolean {
  if (operator === '!' || operator === 'void') return true
  if (operator === '===' || operator === '!==') return isPrimitive(left) || isPrimitive(right)
  if ((operator === '==' || operator === '!=') && (left == null || right == null)) return true
  return isPrimitive(left) && isPrimitive(right)
}

/** The largest `bigint` operand, and the largest power or shift of one. Past them, one step could take minutes. */
const MAX_BIGINT = 2n ** 1024n
const MAX_BIGINT_GROWTH = 1024n

const exceeds = (operand: unknown, limit: bigint): boolean =>
  typeof operand === 'bigint' && (operand > limit || operand < -limit)

export const isTooLarge = (operator: string, left: unknown, right: unknown): boolean =>
  exceeds(left, MAX_BIGINT) || exceeds(right, ['**', '<<', '>>'].includes(operator) ? MAX_BIGINT_GROWTH : MAX_BIGINT)
