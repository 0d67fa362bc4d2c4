export type Notation = 'callback' | 'array'

export const EXAMPLES = {
  Static: {
    callback: `import { enumValue } from 'gqlfold'
import { b } from './generated'

export const Shelf = b.query('Shelf', { id: 'ID!' }, (b, v) => [
  b.shelf({ id: v.id }, (b) => [
    b.name(),
    b.books({ first: 2, order: enumValue('NEWEST') }, (b) => [
      b.title(),
      b.author((b) => [b.name()]),
    ]),
  ]),
])
`,
    array: `import { $enum, gqfn } from 'gqlfold'

export const Shelf = gqfn('query Shelf', { id: 'ID!' }, [
  {
    shelf: ($) => $({ id: $.vars.id }, [
      'name',
      {
        books: ($) => $({ first: 2, order: $enum('NEWEST') }, [
          'title',
          { author: ($) => $(['name']) },
        ]),
      },
    ]),
  },
])
`,
  },
  Fragments: {
    callback: `import { b } from './generated'

const Card = b.fragment('Card', 'Book', (b) => [b.title, b.rating])

export const Book = b.query('Book', { id: 'ID!' }, (b, v) => [
  b.book({ id: v.id }, (b) => [b.__fragment(Card), b.price()]),
])

export const Review = b.mutation('Review', { input: 'AddReviewInput!' }, (b, v) => [
  b.addReview({ input: v.input }, (b) => [
    b.review((b) => [b.book((b) => [b.__fragment(Card)])]),
    b.errors((b) => [b.message()]),
  ]),
])
`,
    array: `import { gqfn, partial } from 'gqlfold'

const card = partial('fragment Card', 'on Book', ['title', 'rating'])

export const Book = gqfn('query Book', { id: 'ID!' }, [
  { book: ($) => $({ id: $.vars.id }, [card($), 'price']) },
])

export const Review = gqfn('mutation Review', { input: 'AddReviewInput!' }, [
  {
    addReview: ($) => $({ input: $.vars.input }, [
      { review: ($) => $([{ book: ($) => $([card($)]) }]) },
      { errors: ($) => $(['message']) },
    ]),
  },
])
`,
  },
  Conditional: {
    callback: `import { b } from './generated'

// Only whether a field is selected is unknown, so every variant folds.
export const catalogue = (isStaff: boolean, tabs: Set<string>) =>
  b.query('Catalogue', (b) => [
    b.books({ limit: 2 }, (b) => [
      b.title(),
      isStaff ? b.stock() : b.price(),
      tabs.has('reviews') && b.reviews((b) => [b.stars()]),
    ]),
  ])
`,
    array: `import { gqfn } from 'gqlfold'

// Only whether a field is selected is unknown, so every variant folds.
export const catalogue = (isStaff: boolean, tabs: Set<string>) =>
  gqfn('query Catalogue', [
    {
      books: ($) => $({ limit: 2 }, [
        'title',
        isStaff ? 'stock' : 'price',
        tabs.has('reviews') && { reviews: ($) => $(['stars']) },
      ]),
    },
  ])
`,
  },
  Dynamic: {
    callback: `import { b } from './generated'

const COLUMNS = ['title', 'price'] as const

// Constants and helpers are worked out while building.
export const Prices = b.query('Prices', (b) => [
  b.books({ limit: 2 }, (b) => COLUMNS.map((name) => b[name])),
])

// The value of an argument is known only in the app, so this call stays.
export const stockOf = (limit = 3) =>
  b.query('Stock', (b) => [
    b.books({ limit }, (b) => [b.title(), b.stock()]),
  ])
`,
    array: `import { gqfn } from 'gqlfold'

const COLUMNS = ['title', 'price'] as const

// Constants and helpers are worked out while building.
export const Prices = gqfn('query Prices', [
  { books: ($) => $({ limit: 2 }, [...COLUMNS]) },
])

// The value of an argument is known only in the app, so this call stays.
export const stockOf = (limit = 3) =>
  gqfn('query Stock', [
    { books: ($) => $({ limit }, ['title', 'stock']) },
  ])
`,
  },
  Typo: {
    callback: `import { b } from './generated'

// The schema catches this while building. Mend it, and it folds.
export const Book = b.query('Book', { id: 'ID!' }, (b, v) => [
  b.book({ id: v.id }, (b) => [b.titel(), b.price()]),
])
`,
    array: `import { gqfn } from 'gqlfold'

// The schema catches this while building. Mend it, and it folds.
export const Book = gqfn('query Book', { id: 'ID!' }, [
  { book: ($) => $({ id: $.vars.id }, ['titel', 'price']) },
])
`,
  },
} satisfies Record<string, Record<Notation, string>>

export type ExampleName = keyof typeof EXAMPLES
