import type { Resolve } from '@gqlfold/build'

interface RollupLikeContext {
  resolve(specifier: string, importer: string): Promise<{ id: string; external?: unknown } | null>
}

/** The resolver of the bundler that a hook runs in. */
export function hostResolver(context: RollupLikeContext): Resolve {
  return async (specifier, importer) => {
    const resolved = await context.resolve(specifier, importer)
    return resolved && !resolved.external ? resolved.id : undefined
  }
}
