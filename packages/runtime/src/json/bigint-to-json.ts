/** How a `bigint` is sent: as a number, or as a string if a number would change the digits. */
export function bigintToJson(value: bigint): number | string {
  const digits = String(value)
  return String(Number(digits)) === digits ? Number(digits) : digits
}
