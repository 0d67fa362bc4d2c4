import { skipToken, useQuery, useSuspenseQuery, type QueryClient, type UseMutationResult } from '@tanstack/react-query'
import { createBuilder, type TypedDocumentNode } from 'gqlfold'
import { createClient } from 'gqlfold/client'
import * as graph from 'gqlfold/react'
import { defineGraphql, useGraphQuery, type GraphParseKey, type GraphQueryData } from 'gqlfold/react'
import { GraphQLClient } from 'graphql-request'
import { b } from './generated'
import { same } from './same'

declare const queryClient: QueryClient
const client = createClient({ url: '/' })
const variables = { id: '1' }
type Title = { readonly __typename: 'Book'; readonly title: string }

const Book = b.query('Book', { id: 'ID!' }, (b, v) => [b.book({ id: v.id }, (b) => [b.title])])
const BOOK = defineGraphql({ document: Book })
same<GraphParseKey<typeof BOOK>, 'book'>()
const book = useGraphQuery(BOOK, { variables, client: new GraphQLClient('/') })
same<typeof book.data, Title | null | undefined>()
const suspended = graph.useSuspenseGraphQuery(BOOK, { variables, select: (book) => book?.title.length })
same<typeof suspended.data, number | undefined>()
const fetched = await graph.graphQuery(BOOK, { client, queryClient, variables })
same<typeof fetched, Title | null>()

const options = graph.graphQueryOptions(BOOK, { client, variables })
const [plain, sure] = [useQuery(options).data, useSuspenseQuery(options).data]
same<[typeof plain, typeof sure], [Title | null | undefined, Title | null]>()
await queryClient.prefetchQuery(options)

// @ts-expect-error A variable is required.
useGraphQuery(BOOK)
// @ts-expect-error A variable is required.
useGraphQuery(BOOK, { variables: {} })
// @ts-expect-error Not an ID.
useGraphQuery(BOOK, { variables: { id: true } })
const FIRST = defineGraphql({ document: Book, variables })
useGraphQuery(FIRST)
useGraphQuery(FIRST, { variables: { id: 2 } })
// @ts-expect-error Not an ID.
defineGraphql({ document: Book, variables: { id: true } })
// @ts-expect-error Not declared.
defineGraphql({ document: Book, variables: { other: 1 } })

const TITLE = defineGraphql({ document: Book.document(), parseKey: 'book.title' })
same<GraphQueryData<typeof TITLE>, string | null>()
const ROOT = defineGraphql()({ document: Book, parseKey: '' })
same<GraphQueryData<typeof ROOT>, { readonly book: Title | null }>()
// @ts-expect-error Not selected.
defineGraphql({ document: Book, parseKey: 'book.isbn' })

const Authors = b.query((b) => [b.books((b) => [b.author((b) => [b.id])])])
const AUTHORS = defineGraphql({ document: Authors })
same<GraphParseKey<typeof AUTHORS>, 'books'>()
useGraphQuery(AUTHORS).data?.map((book) => book.author?.id)
// @ts-expect-error Below a list.
defineGraphql({ document: Authors, parseKey: 'books.author' })

same<graph.InferredParseKey<{ a: { at: Date } }>, 'a'>()
same<graph.InferredParseKey<{ a: { tags: string[] } }>, 'a'>()
same<graph.InferredParseKey<{ a: { json: unknown } }>, 'a'>()
same<graph.InferredParseKey<{ a: { json: Record<string, number> } }>, 'a'>()
same<graph.InferredParseKey<{ a: { id: 1 }; b?: { id: 1 } }>, ''>()
same<graph.InferredParseKey<{ a: { b: { id: 1 } } | { c: { id: 1 } } }>, 'a'>()
declare const conditional: TypedDocumentNode<{ __typename: 'Query'; a?: { b: { id: 1 } } }, {}>
const CONDITIONAL = defineGraphql({ document: conditional })
same<GraphQueryData<typeof CONDITIONAL>, { id: 1 } | null>()

interface Root {
  shop: { book: { id: string } | null }
}
const LEGACY = defineGraphql<Root>()({ document: '{ shop { book { id } } }' })
same<GraphQueryData<typeof LEGACY>, { id: string } | null>()
useGraphQuery(LEGACY, { variables: { any: 1 } })
const SHOP = defineGraphql<Root, { id: string }>()({ document: '', parseKey: 'shop' })
same<GraphQueryData<typeof SHOP>, Root['shop']>()
// @ts-expect-error A variable is required.
useGraphQuery(SHOP)

const TEXT = defineGraphql({ document: '{ a { b } }', parseKey: 'a.b', variables })
const UNTYPED = defineGraphql({ document: createBuilder().query((b) => [b.a]) })
same<[GraphQueryData<typeof TEXT>, GraphQueryData<typeof UNTYPED>], [unknown, unknown]>()
useGraphQuery(UNTYPED, { variables })
useGraphQuery(TEXT, { variables: { other: 1 } })

const PAGE = defineGraphql({
  document: b.query({ first: 'Int!', offset: 'Int!' }, (b, v) => [
    b.books({ limit: v.first, offset: v.offset }, (b) => [b.title]),
  ]),
})
const pages = graph.useInfiniteGraphQuery(PAGE, {
  variables: { first: 5 },
  initialPageParam: 0,
  pageParamToVariables: (offset, variables) => ({ ...variables, offset }),
  getNextPageParam: (page, _pages, offset) => (page.length ? offset + page.length : null),
  select: (data) => data.pages.flat(),
})
same<typeof pages.data, Title[] | undefined>()

const DELETE = defineGraphql({
  document: b.mutation({ id: 'ID!' }, (b, v) => [b.deleteBook({ id: v.id }, (b) => [b.title])]),
})
const mutation = graph.useGraphMutation(DELETE, {
  onMutate: ({ id }, { queryClient }) => ({ before: graph.getGraphData(queryClient, BOOK, { id }) }),
  onError: (_error, { id }, snapshot, { queryClient }) =>
    graph.setGraphData(queryClient, BOOK, { id }, snapshot?.before),
})
same<typeof mutation.data, Title | undefined>()
// @ts-expect-error A variable is required.
mutation.mutate()
// @ts-expect-error Not a book.
graph.setGraphData(queryClient, BOOK, variables, { title: 1 })

mutation.mutate(variables, {
  onSuccess: (book, _variables, _saved, { queryClient, meta }) => [book.title, queryClient.clear(), meta?.page],
})
mutation satisfies UseMutationResult<Title, Error, { id: string | number }, { before: Title | null | undefined }>
graph.useGraphMutation(defineGraphql({ document: 'mutation { a }' })).mutate()

declare const id: string | undefined
const waiting = useGraphQuery(BOOK, { variables: id ? { id } : skipToken, select: (book) => book?.title })
same<typeof waiting.data, string | undefined>()
useGraphQuery(BOOK, id ? { variables: { id } } : skipToken)
useQuery(graph.graphQueryOptions(BOOK, { client, variables: id ? { id } : skipToken }))
graph.useInfiniteGraphQuery(PAGE, {
  variables: id ? { first: 5 } : skipToken,
  initialPageParam: 0,
  pageParamToVariables: (offset, variables) => ({ ...variables, offset }),
  getNextPageParam: () => null,
})
// @ts-expect-error A suspense query cannot wait.
graph.useSuspenseGraphQuery(BOOK, { variables: skipToken })
