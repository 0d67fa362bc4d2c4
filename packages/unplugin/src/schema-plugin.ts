import type { Plugin } from 'vite'
import { matchesAny, SCHEMA_FILES, schemaModule } from '@gqlfold/build'

/** Lets an app import a schema file. It runs last, so that the app's own way of importing one comes first. */
export const schemaPlugin = (exclude: RegExp[]): Plugin => ({
  name: 'gqlfold:schema',
  enforce: 'post',
  transform: {
    filter: { id: { include: SCHEMA_FILES, exclude } },
    handler(source, id) {
      const code = SCHEMA_FILES.test(id) && !matchesAny(exclude, id) ? schemaModule(id, source) : undefined
      return code === undefined ? null : { code, map: { mappings: '' } }
    },
  },
})
