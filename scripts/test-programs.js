// Checks many random programs with folding on and off.
//
//   --runs 10000   how many programs
//   --jobs 2       how many processes at a time
//   --seed N       which series of programs
//   --out DIR      where the smallest program of each kind of fault goes; by default a new temporary folder
//   --replay N     shows the program with that index, its folded form and its faults, and runs no other
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'

const root = join(import.meta.dirname, '..')

// The sources are bundled once, so that each of many processes starts quickly and an edit during the run changes
// nothing. The bundle is inside the checkout, where it finds the installed packages.
mkdirSync(join(root, '.scratch'), { recursive: true })
const outdir = mkdtempSync(join(root, '.scratch/programs-'))

const installedStayOutside = {
  name: 'installed packages stay outside',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^[@\w]/ }, ({ path, kind }) =>
      kind === 'entry-point' || path.startsWith('@gqlfold/') ? undefined : { external: true },
    ),
}

try {
  await build({
    entryPoints: ['long-run.ts', 'worker.ts'].map((name) => join(root, 'test/fold/programs', name)),
    outdir,
    bundle: true,
    format: 'esm',
    platform: 'node',
    plugins: [installedStayOutside],
  })
  await import(pathToFileURL(join(outdir, 'long-run.js')).href)
} finally {
  rmSync(outdir, { recursive: true })
}
