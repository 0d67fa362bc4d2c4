export { printScalarMap } from './print-scalar-map.ts'
export { printSchemaModule } from './print-schema-module.ts'
export { printTables } from './tables/print-tables.ts'
