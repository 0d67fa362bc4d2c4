// How a mutation's result tells a refusal from a success.
import { expect, test } from 'vitest'
import { serveSchema } from './serve-schema.ts'

async function write(operation, types, answer) {
  const sdl = `type Book { id: ID! title: String } type Query { books: [Book] } ${types}
    type Mutation { updateBook(id: ID!, title: String): Result deleteBook(id: ID!): Result }`
  const { drift } = serveSchema(sdl, { updateBook: answer, deleteBook: answer })
  return drift[operation](await drift.type('Book'), { id: '1', values: { title: 'a' } })
}

const MIXED = 'type Gone { message: String! } type Locked { message: String } union Result = Book | Gone | Locked'
const NAMED = 'type Ok { message: String } type NotFoundError { id: ID } union Result = Ok | NotFoundError'

test.each([
  ['type Result { deleted: Boolean }', { deleted: false }, '"deleted: false"'],
  ['type Result { book: Book successful: Boolean }', { successful: false }, '"successful: false"'],
  ['type Result { status: Boolean message: String }', { status: false }, '"status: false"'],
  ['type Result { book: Book validationErrors: [String] }', { validationErrors: ['On loan'] }, 'On loan'],
  [
    'type Lent { message: String! } union Fault = Lent type Result { book: Book errors: [Fault] }',
    { errors: [{ __typename: 'Lent', message: 'On loan' }] },
    'On loan',
  ],
  [
    'type OperationInfo { messages: [String] } union Result = Book | OperationInfo',
    { __typename: 'OperationInfo' },
    'OperationInfo',
  ],
  [NAMED, { __typename: 'NotFoundError' }, 'NotFoundError'],
  [MIXED, { __typename: 'Gone', message: 'Sold' }, 'failed. Sold'],
  [MIXED, { __typename: 'Locked' }, 'failed. Locked'],
])('%s refuses with %j', async (types, answer, message) => {
  await expect(write('delete', types, answer)).rejects.toThrow(message)
})

test.each([
  ['delete', NAMED, { __typename: 'Ok', message: 'Done' }, null],
  ['update', MIXED, { __typename: 'Book', id: '1', title: 'a' }, { id: '1', title: 'a' }],
  ['update', 'type Result { deleted: Boolean }', { deleted: false }, null],
])('%s: %s succeeds with %j', async (operation, types, answer, row) => {
  expect((await write(operation, types, answer)).row).toEqual(row)
})
