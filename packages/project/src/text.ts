// The part that needs nothing of Node's, for code that also runs in the playground.
export { describeProblems } from './describe-problems.ts'
export { GENERATED_MARK } from './generated-mark.ts'
export { UserError } from './user-error.ts'
