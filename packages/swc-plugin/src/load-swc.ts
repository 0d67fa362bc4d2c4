import { createRequire } from 'node:module'
import { UserError } from '@gqlfold/project'
import type * as Swc from '@swc/core'

const load = createRequire(import.meta.url)

export function loadSwc(): typeof Swc {
  try {
    load.resolve('@swc/core')
  } catch {
    throw new UserError('gqlfold/swc and gqlfold/jest need @swc/core. Install it: npm install --save-dev @swc/core')
  }
  return load('@swc/core') as typeof Swc
}
