import { foldText, type FoldResult } from '@gqlfold/compiler'
import { createDiskHost } from './disk/disk-host.ts'
import type { Session } from './session.ts'

/** Folds for a host that caches a file by its own text alone, so no constant is copied from another. */
export function foldAlone(session: Session, source: string, filename: string): FoldResult | undefined {
  if (!session.filter.accepts(filename)) return undefined
  return foldText(source, createDiskHost(), { ...session.settingsFor(filename), inlineImports: false })
}
