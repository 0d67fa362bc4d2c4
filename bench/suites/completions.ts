import { printSchemaModule } from '@gqlfold/cli/generate'
import { schema as github } from '@octokit/graphql-schema'
import { buildSchema } from 'graphql'
import { createEditor } from '../measure/create-editor.ts'
import { median } from '../measure/time-cold.ts'
import { writeFiles } from '../scratch.ts'
import type { Suite } from '../suite.ts'

/** A selection on `Issue`, three levels down in GitHub's schema, that holds `entry`. */
export const ISSUE_SELECTION = {
  callback: (entry: string): string => `import { b } from './generated'
    b.query('Issues', { name: 'String!' }, (b, v) => [
      b.repository({ owner: 'octocat', name: v.name }, (b) => [
        b.issues({ first: 10 }, (b) => [b.totalCount, b.nodes((b) => [${entry}])]),
      ]),
    ])`,
  array: (entry: string): string => `import { schema } from './generated'
    schema.gqfn('query Issues', { name: 'String!' }, [{
      repository: ($) => $({ owner: 'octocat', name: $.name }, [{
        issues: ($) => $({ first: 10 }, ['totalCount', { nodes: ($) => $([${entry}]) }]),
      }]),
    }])`,
}

const TYPING = { callback: ISSUE_SELECTION.callback('b.id, b.‸'), array: ISSUE_SELECTION.array("'id', '‸'") }

/** How long an editor takes from a keystroke to a list of fields. Always on GitHub's schema. */
export const completions: Suite = async ({ runs, directory }) => {
  writeFiles(directory, { 'generated.ts': printSchemaModule(buildSchema(github.idl, { assumeValid: true })) })
  const rows = Object.entries(TYPING).map(([notation, text]) => {
    const editor = createEditor(directory)
    const [first, ...edits] = Array.from({ length: runs + 1 }, (_, edit) => {
      const start = performance.now()
      if (!editor.completions(`${text} // ${edit}`).includes('title'))
        throw new Error(`No fields in ${notation} notation.`)
      return performance.now() - start
    })
    return { label: `gqlfold, ${notation}`, values: [first!, median(edits)] }
  })
  const columns = ['Opening the project', 'After an edit'].map((label) => ({ label, unit: 'ms' as const }))
  return [{ title: "Completions in a nested selection on GitHub's schema", columns, rows }]
}
