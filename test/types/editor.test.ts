import { printSchemaModule } from '@gqlfold/cli/generate'
import { schema as github } from '@octokit/graphql-schema'
import { buildSchema, getNamedType, isLeafType, isRequiredArgument } from 'graphql'
import { afterAll, expect, test } from 'vitest'
import { createEditor } from '../../bench/measure/create-editor.ts'
import { ISSUE_SELECTION } from '../../bench/suites/completions.ts'
import { caseFiles, createProject, fromSource } from './project.ts'

const schema = buildSchema(github.idl, { assumeValid: true })
const project = createProject({
  'generated.ts': printSchemaModule(schema),
  'shop.ts': caseFiles()['generated/shop.ts'],
})
afterAll(project.remove)
const editor = createEditor(project.directory, fromSource)

const { callback, array } = ISSUE_SELECTION
const fields = Object.values(schema.getType('Issue').getFields())
const namesOf = (members) => members.map(({ name }) => name)
const leaves = fields.filter(({ type, args }) => isLeafType(getNamedType(type)) && !args.some(isRequiredArgument))
const labelArguments = namesOf(fields.find(({ name }) => name === 'labels').args)

test.each([
  ['after `b.`', callback('b.id, b.‸'), [...namesOf(fields), '__typename', '__on', '__fragment']],
  ['in the arguments of a callback', callback('b.labels({ ‸ }, (b) => [b.totalCount])'), labelArguments],
  ['in a string', array("'id', '‸'"), [...namesOf(leaves), '__typename']],
  ['in a half-typed string', array("'tit‸'"), [...namesOf(leaves), '__typename']],
  ['for a key', array("'id', { ‸ }"), [...namesOf(fields), '__typename']],
  ['in the arguments of `$`', array("{ labels: ($) => $({ ‸ }, ['totalCount']) }"), labelArguments],
])("completions %s on GitHub's schema are exact", (_, text, names) => {
  expect(editor.completions(text).toSorted()).toEqual(names.toSorted())
})

const hover = (code) =>
  editor.hover(`import type { OutputOf } from 'gqlfold'\nimport { b, schema } from './shop'\n${code}`)

test.each([
  ["b.fragment('F', 'Book', (b) => [b.ti‸tle()])", 'What the cover says. This *\\/ stays in the comment.'],
  ['b.query((b) => [b.bo‸ok({ id: 1 }, (b) => [b.id])])', 'One book.'],
  ["b.fragment('F', 'Book', (b) => [b.ye‸ar()])", '@deprecated Use `published`.'],
  ["schema.partial('fragment F', 'on Book', [{ ye‸ar: true }])", '@deprecated Use `published`.'],
])('the hover in %s has the documentation', (code, text) => expect(hover(code)).toContain(text))

test.each([
  'b.query((b) => [b.shelf({ id: 1 }, (b) => [b.label.skip(false)])])',
  "schema.gqfn([{ shelf: ($) => $({ id: 1 }, ['__typename', { label: ($) => $(true, [['@skip', { if: false }]]) }]) }])",
])('the result of %s shows as a plain object', (code) => {
  expect(hover(`const shelf = ${code}\ntype Sh‸elf = OutputOf<typeof shelf>`).replace(/\s+/g, ' ')).toBe(
    'type Shelf = { readonly shelf: { readonly __typename: "Shelf"; readonly label?: string | null | undefined; } | null; }',
  )
})
