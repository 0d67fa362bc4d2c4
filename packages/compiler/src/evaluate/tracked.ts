import { isData, isMutable } from './values.ts'

/** Stands for any array, object or function through which the tracked value can be reached. */
export const HOLDER = {}

/** Tracks a function in place of a value, to prove that one of its parameters is always `b` or `$`. */
export class Callback {
  readonly parameter: number
  /** The same, as the result of another function. */
  readonly returned: Callback

  constructor(parameter: number, direct?: Callback) {
    this.parameter = parameter
    this.direct = direct ?? this
    this.returned = direct ? this : new Callback(parameter, this)
  }

  readonly direct: Callback
}

export const CALLBACKS = Array.from({ length: 8 }, (_, parameter) => new Callback(parameter))

export const holderOf = (value: unknown): unknown => (value instanceof Callback ? value : HOLDER)

/** What can be reached from any element of a value: nothing, if they are all immutable. */
export const elementsOf = (value: unknown): unknown =>
  isData(value) && !Object.values(value).some(isMutable) ? undefined : holderOf(value)

export const memberOf = (value: unknown, key: string | undefined): unknown =>
  isData(value) && key !== undefined && Object.hasOwn(value, key) ? value[key] : elementsOf(value)
