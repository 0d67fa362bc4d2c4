import { wrap } from 'comlink'
import { useEffect, useState } from 'react'
import type { Compilation, Emit } from './compilation.ts'
import type { Compiler } from './compiler.worker.ts'

const TYPING_PAUSE = 60

export const compiler = wrap<Compiler>(new Worker(new URL('./compiler.worker.ts', import.meta.url), { type: 'module' }))

/** The latest result, which is that of an earlier source while the worker is busy. */
export function useCompilation(source: string, emit: Emit, off: readonly string[]): Compilation | undefined {
  const [compilation, setCompilation] = useState<Compilation>()
  useEffect(() => {
    const timer = setTimeout(() => void compiler.compile(source, emit, off).then(setCompilation), TYPING_PAUSE)
    return () => clearTimeout(timer)
  }, [source, emit, off])
  return compilation
}
