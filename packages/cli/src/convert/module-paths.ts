/** A module's path for each document's: the folders below their common one are kept. */
export function modulePaths(documentPaths: readonly string[]): string[] {
  const paths = documentPaths.map((path) => path.split(/[\\/]/).filter((part) => part && part !== '.'))
  let common = 0
  while (paths.length && paths.every((parts) => common < parts.length - 1 && parts[common] === paths[0]![common]))
    common++

  const claim = pathClaimer([])
  return paths.map((parts) =>
    claim(
      parts
        .slice(common)
        .filter((part) => part !== '..')
        .join('/')
        .replace(/(?<=[^/])\.[^./]*$/, '')
        // An import is a URL, in which these have a meaning; and `x.d.ts` would hold only declarations.
        .replace(/[#?%:\p{Cc}]|\.(?=d$)/gu, '-'),
    ),
  )
}

/** Gives a function that turns a stem into a path that is not taken, even on a file system that ignores case. */
export function pathClaimer(takenPaths: readonly string[]): (stem: string) => string {
  // Each path that is taken, with the number that its next namesake tries first.
  const taken = new Map(takenPaths.map((path) => [path.toLowerCase(), 2]))
  return (stem) => {
    let path = `${stem}.ts`
    const wanted = path.toLowerCase()
    for (let count = taken.get(wanted) ?? 2; taken.has(path.toLowerCase()); count++) {
      path = `${stem}-${count}.ts`
      taken.set(wanted, count + 1)
    }
    taken.set(path.toLowerCase(), 2)
    return path
  }
}

/** How the module at `importer` refers to `target`. Both are relative to the output folder. */
export function relativeImport(importer: string, target: string): string {
  const folders = importer.split('/').slice(0, -1)
  const parts = target.replace(/^\.\//, '').split('/')
  while (parts.length > 1 && folders[0] === parts[0]) {
    folders.shift()
    parts.shift()
  }
  const path = '../'.repeat(folders.length) + parts.join('/')
  return /^\.\.?(\/|$)/.test(path) ? path : `./${path}`
}
