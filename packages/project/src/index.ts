export type { GenerateConfig, TablesConfig } from './config/define-config.ts'
export { CONFIG_NAMES, findConfig } from './config/find-config.ts'
export { DEFAULT_OUTPUT } from './config/from-graphql-config.ts'
export { loadConfig, outputOf } from './config/load-config.ts'
export { readConfigFile } from './config/read-config-file.ts'
export { describeProblems } from './describe-problems.ts'
export { fileError } from './file-error.ts'
export { GENERATED_MARK } from './generated-mark.ts'
export { loadGraphql, provideGraphql } from './libraries.ts'
export { loadProject, type Project } from './load-project.ts'
export { loadSchema } from './load-schema.ts'
export {
  checkOptions,
  isSchemaFiles,
  type FilePattern,
  type PersistedOptions,
  type PluginOptions,
} from './plugin-options.ts'
export { readScript, readWholeScript } from './read-script.ts'
export { MAX_FILE_BYTES, readText } from './read-text.ts'
export { dependenciesOf } from './resting-on.ts'
export { namedSchemaFrom } from './schema/build-schema.ts'
export { projectSchemaOf, snapshotPath, type ProjectSchema } from './schema/project-schema.ts'
export { isUrl, publicUrl, sourceOf, type Endpoint, type Source } from './schema/schema-source.ts'
export { shownPath } from './shown-path.ts'
export { slashed } from './slashed.ts'
export { cachedByStamp } from './stamp.ts'
export { UserError } from './user-error.ts'
export { writeGenerated, type GeneratedFile } from './write-generated.ts'
