import type * as Crypto from 'node:crypto'
import { createRequire } from 'node:module'
import type * as Resolver from 'oxc-resolver'
import type Picomatch from 'picomatch'

// Loaded on first use, since many builds need none of them.
const load = createRequire(import.meta.url)

export const loadPicomatch = (): typeof Picomatch => load('picomatch')

export const loadResolver = (): typeof Resolver => load('oxc-resolver')

export const loadCrypto = (): typeof Crypto => load('node:crypto')
