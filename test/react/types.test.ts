import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { printSchemaModule } from '@gqlfold/cli/generate'
import { buildSchema } from 'graphql'
import { expect, onTestFinished, test } from 'vitest'
import { ROOT } from '../support/project.ts'
import { createProject, fromSource } from '../types/project.ts'

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8')

test.each(['typescript', 'typescript-7'])('the cases have the types and errors that they state, in %s', (compiler) => {
  const project = createProject(
    {
      'cases.ts': read('test/react/type-cases.ts'),
      'same.ts': read('test/types/cases/same.ts'),
      'generated.ts': printSchemaModule(buildSchema(read('playground/schema.graphql'))),
    },
    {
      ...fromSource,
      paths: { ...fromSource.paths, 'gqlfold/*': [join(ROOT, 'packages/*/src/index.ts')] },
      lib: ['es2023', 'dom', 'dom.iterable'],
    },
  )
  onTestFinished(project.remove)
  expect(project.tsc(compiler)).toBe('')
})
