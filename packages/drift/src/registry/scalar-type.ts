import { own } from '../own.ts'
import type { FieldType, RegistryOptions } from '../types.ts'
import type { SchemaType } from './schema.ts'

const PATTERNS: readonly [FieldType, RegExp][] = [
  ['boolean', /^Boolean$/],
  ['number', /^((Non)?(Positive|Negative)|Unsigned|Safe|Small)?(Int|Float)[248]?$|^(Double|Short)$/i],
  ['date', /^(ISO8601|Local|Naive|Offset|Precise|AWS)?Date(Time)?(ISO|Offset)?$|^(Git)?Timestamp(tz)?$|^Instant$/i],
]

/** The column type of a scalar. One that is not known is text, which loses nothing. */
export const scalarType = (name: string, { scalarMap }: RegistryOptions): FieldType =>
  own(scalarMap, name) ?? PATTERNS.find(([, pattern]) => pattern.test(name))?.[0] ?? 'string'

/** PostGraphile calls its scalar `JSON` whether it holds the value or its text. Only the description tells them apart. */
export const isJsonInText = ({ description }: SchemaType): boolean =>
  !!description?.startsWith('A JavaScript object encoded in the JSON format')
