import { useQueryErrorResetBoundary } from '@tanstack/react-query'
import { Component, createElement, type ErrorInfo, type ReactElement, type ReactNode } from 'react'

/** The props of `GraphQLErrorBoundary`. */
export interface GraphQLErrorBoundaryProps {
  /**
   * Shown in place of the children. `reset` renders them again, and lets failed queries fetch again.
   * Default: the error's message, and a button that does so.
   */
  readonly fallback?: ReactNode | ((error: Error, reset: () => void) => ReactNode)
  readonly onError?: (error: Error, info: ErrorInfo) => void
  readonly children?: ReactNode
}

interface State {
  /** Wrapped, as what is thrown may be `null`. */
  caught?: { error: Error }
}

function defaultFallback(error: Error, reset: () => void): ReactNode {
  // React Native has none of these elements.
  if (globalThis.navigator?.product === 'ReactNative') return null
  return createElement(
    'div',
    { role: 'alert' },
    createElement('p', null, String(error?.message ?? error)),
    createElement('button', { type: 'button', onClick: reset }, 'Try again'),
  )
}

class Boundary extends Component<GraphQLErrorBoundaryProps & { reset(): void }, State> {
  static getDerivedStateFromError(error: Error): State {
    return { caught: { error } }
  }

  state: State = {}

  componentDidCatch(error: Error, info: ErrorInfo): void {
    this.props.onError?.(error, info)
  }

  render(): ReactNode {
    const { children, fallback = defaultFallback, reset } = this.props
    const { caught } = this.state
    if (!caught) return children
    if (typeof fallback !== 'function') return fallback
    return fallback(caught.error, () => {
      reset()
      this.setState({ caught: undefined })
    })
  }
}

/**
 * Catches what is thrown below it: the errors of suspense queries, and of those with `throwOnError`.
 *
 * @example
 * <GraphQLErrorBoundary fallback={(error, reset) => <button onClick={reset}>{error.message}</button>}>
 *   <Shelf />
 * </GraphQLErrorBoundary>
 */
export const GraphQLErrorBoundary = (props: GraphQLErrorBoundaryProps): ReactElement =>
  createElement(Boundary, { ...props, reset: useQueryErrorResetBoundary().reset })
