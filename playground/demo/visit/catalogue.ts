import type { Operation } from 'gqlfold'
import { b } from '../../src/generated/index.ts'

/** Only whether a field is selected is unknown, so the plugin folds every variant of this call. */
export const catalogueQuery = (isStaff: boolean): Operation<unknown, {}> =>
  b.query('Catalogue', (b) => [b.books({ limit: 1 }, (b) => [b.title(), isStaff && b.stock()])])
