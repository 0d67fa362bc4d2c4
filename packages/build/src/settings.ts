import { dirname, resolve, sep } from 'node:path'
import {
  isSchemaFiles,
  loadGraphql,
  loadProject,
  projectSchemaOf,
  type PluginOptions,
  type Project,
  type ProjectSchema,
} from '@gqlfold/project'
import { schemaFrom, type SchemaInput } from '@gqlfold/runtime/tooling'
import type { GraphQLSchema } from 'graphql'
import type { BuilderSource, PlanOptions } from '@gqlfold/compiler'
import { expressionsOf } from './file-filter.ts'
import { persist } from './persisted.ts'

const defined = (options: PluginOptions): PluginOptions =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))

/** A plugin's own options, over those of the config file, whose paths are taken from its own folder. */
export function withConfig(given: PluginOptions, { fold, root }: Project): PluginOptions {
  const anchored = {
    include: fold.include && expressionsOf(fold.include, root),
    exclude: fold.exclude && expressionsOf(fold.exclude, root),
    report: typeof fold.report === 'string' ? resolve(root, fold.report) : fold.report,
    persisted: fold.persisted && { ...fold.persisted, manifest: resolve(root, fold.persisted.manifest) },
  }
  return { ...fold, ...defined(anchored), ...defined(given) }
}

/** The schemas of a project that a builder is typed by or, for an untyped builder, all of them. */
function candidates({ schemas }: Project, { file, url }: BuilderSource): readonly ProjectSchema[] {
  const own = schemas.filter((schema) => (file && schema.output === dirname(file)) || (url && schema.url === url))
  return own.length || url ? own : schemas
}

const built = new WeakMap<object, GraphQLSchema>()

function givenSchema(input: Exclude<SchemaInput, string>): GraphQLSchema {
  if (!built.has(input)) built.set(input, schemaFrom(input, loadGraphql()))
  return built.get(input)!
}

/** How one file is folded. Its config file is the nearest one above it, or else the root's. */
export function settingsFor(given: PluginOptions, filename: string, root: string): PlanOptions {
  const path = resolve(root, filename)
  const nearest = loadProject(dirname(path))
  // The search from a file below the root has been through the root already.
  const project = nearest.configFile || path.startsWith(resolve(root) + sep) ? nearest : loadProject(root)
  const { emit, strict, schema, persisted } = withConfig(given, project)
  const schemasFor = (builder: BuilderSource): ReturnType<ProjectSchema['load']>[] => {
    if (schema && !isSchemaFiles(schema)) return [{ schema: givenSchema(schema), files: [] }]
    const chosen = schema ? [projectSchemaOf(schema, given.schema ? root : project.root)] : candidates(project, builder)
    return chosen.map((each) => each.load())
  }
  return {
    emit,
    strict,
    persist: persisted && persist,
    schemasFor: schema === false ? undefined : schemasFor,
    configFile: project.configFile,
  }
}
