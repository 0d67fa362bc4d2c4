// What the client and the React layer need to read and send documents. It brings neither a builder nor the decoder.
export { print } from '../document/print.ts'
export { bigintToJson } from '../json/bigint-to-json.ts'
export type { DefinitionOutline, SelectionOutline } from '../text/outline.ts'
export { readOutline } from '../text/read-outline.ts'
