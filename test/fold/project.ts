export { expectFolded, expectLeft, expectSame, expectSameByFile, expectSameError } from './harness/expect-same.ts'
export { MODES } from './harness/modes.ts'
export { documentsOf, FORMATS } from './harness/observe.ts'
export { HEADER, Project } from './harness/project.ts'
