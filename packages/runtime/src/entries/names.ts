// For checking names and suggesting spellings, without a builder.
export { didYouMean } from '../did-you-mean.ts'
export { NAME } from '../model/check-name.ts'
