const ISO_DATE =
  /^(\d{4}-\d\d-\d\d)(?:[T ]((?:[01]\d|2[0-3]):[0-5]\d)(:[0-5]\d(?:\.\d+)?)?(Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?)?$/

export interface DateParts {
  /** Such as `2024-03-01`. */
  readonly day: string
  /** Such as `09:30:00`. */
  readonly time: string | undefined
  /** `Z`, or an offset such as `+02:00`. */
  readonly zone: string | undefined
}

/** PostgreSQL writes `+02` and Java `+0200`, which `Date` need not read. */
const fullZone = (zone: string): string =>
  zone === 'Z' ? zone : `${zone.slice(0, 3)}:${zone.slice(3).replace(':', '') || '00'}`

/** The parts of an ISO 8601 date or instant, if it is one and its day exists. */
export function readDate(text: string): DateParts | undefined {
  const [, day, minutes, seconds = ':00', zone] = ISO_DATE.exec(text) ?? []
  // `Date` rolls 30 February over into March.
  if (!day || new Date(day).toJSON()?.slice(0, 10) !== day) return undefined
  return { day, time: minutes && minutes + seconds, zone: zone && fullZone(zone) }
}

/** The same for a cell, which may also be a `Date` or milliseconds since 1970. */
export function readDateCell(value: unknown): DateParts | undefined {
  if (typeof value === 'string') return readDate(value)
  return typeof value === 'number' || value instanceof Date ? readDate(new Date(value).toJSON() ?? '') : undefined
}
