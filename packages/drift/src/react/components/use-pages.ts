import { hashKey } from '@tanstack/react-query'
import { useState } from 'react'
import type { PageArguments } from '../../types.ts'

export interface Pages {
  readonly index: number
  /** Nothing on the first page. */
  readonly current: PageArguments | undefined
  goOn(next: PageArguments): void
  goBack(): void
}

interface Trail {
  readonly key: string
  /** What led to each page after the first. Kept, because many connections cannot be read backwards. */
  readonly steps: readonly PageArguments[]
}

/** Which page is shown. When anything in `query` changes, that is the first again. */
export function usePages(query: readonly unknown[]): Pages {
  const key = hashKey(query)
  const [stored, setTrail] = useState<Trail>({ key, steps: [] })
  const trail = stored.key === key ? stored : { key, steps: [] }
  if (trail !== stored) setTrail(trail)

  const { steps } = trail
  return {
    index: steps.length,
    current: steps.at(-1),
    goOn: (next) => setTrail({ key, steps: [...steps, next] }),
    goBack: () => setTrail((old) => ({ ...old, steps: old.steps.slice(0, -1) })),
  }
}
