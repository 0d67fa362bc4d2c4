import { GraphQLValidationError } from '@gqlfold/client'
import { isServer, useQueryClient } from '@tanstack/react-query'

/** The query client's own rule, except that a call which was refused before it was sent fails at once. */
export function useRetry(): (failures: number, error: Error) => boolean {
  const { retry = isServer ? 0 : 3 } = useQueryClient().defaultQueryOptions({ queryKey: ['drift'] })
  return (failures, error) => {
    if (error instanceof GraphQLValidationError) return false
    if (typeof retry === 'function') return retry(failures, error)
    return typeof retry === 'number' ? failures < retry : retry
  }
}
