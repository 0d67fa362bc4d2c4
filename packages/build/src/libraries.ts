import { createRequire } from 'node:module'
import type * as Resolver from 'oxc-resolver'
import type Picomatch from 'picomatch'

// Loaded on first use, since many builds need neither.
const load = createRequire(import.meta.url)

export const loadPicomatch = (): typeof Picomatch => load('picomatch')

export const loadResolver = (): typeof Resolver => load('oxc-resolver')
