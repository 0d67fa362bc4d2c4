import { existsSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { UserError } from '@gqlfold/project'
import { globSync } from 'tinyglobby'

/** The absolute paths of the files that names, folders and globs stand for: each once, in a stable order. */
export function findDocuments(patterns: readonly string[]): string[] {
  const paths = patterns.flatMap((pattern) => {
    const found = expand(pattern)
    if (!found.length) throw new UserError(`No GraphQL documents were found at ${pattern}. Check the path.`)
    return found.map((path) => resolve(path))
  })
  return [...new Set(paths)].sort()
}

function expand(pattern: string): string[] {
  const options = { absolute: true, expandDirectories: false }
  const ignore = '**/node_modules/**'
  // A path that exists is never a glob: route folders have names such as `[id]`.
  if (!existsSync(pattern))
    return globSync(pattern, pattern.includes('node_modules') ? options : { ...options, ignore })
  return statSync(pattern).isDirectory()
    ? globSync('**/*.{graphql,gql}', { ...options, ignore, cwd: pattern, caseSensitiveMatch: false })
    : [pattern]
}
