/** The most objects that a column's path may pass through. */
export const MAX_DEPTH = 32

/** The most columns in a registry or a query. */
export const MAX_COLUMNS = 20_000

/** The most fields, columns or not, that are looked at for one registry. */
export const MAX_VISITS = 100_000

/** How deep a filter or another input value may nest. */
export const MAX_INPUT_DEPTH = 128

/** How many rows to ask of a root field that needs a number, unless the config says. */
export const PAGE_SIZE = 100

/** The most rows that are gathered from several pages for a query that gave no size. */
export const MAX_ROWS = 10_000

/** The most pages that are read for one query. */
export const MAX_PAGES = 1000
