import { once } from './once.ts'

/**
 * Adds a property that is worked out on first use. It can be assigned to, since graphql-js copies accessors onto an
 * edited node and then sets them.
 */
export function lazyProperty<Target extends object>(
  target: Target,
  key: string,
  get: () => unknown,
  { enumerable }: { enumerable: boolean },
): Target {
  return Object.defineProperty(target, key, {
    enumerable,
    configurable: true,
    get: once(get),
    set(this: Target, value: unknown) {
      Object.defineProperty(this, key, { value, writable: true })
    },
  })
}
