export { convertDocuments, type ConvertOptions } from './convert-documents.ts'
export { exportNames } from './export-names.ts'
