import { FileReader } from './modules/file-reader.ts'
import type { Host } from './modules/host.ts'
import { ModuleGraph } from './modules/module-graph.ts'
import { parseModule } from './modules/module.ts'
import { Contents } from './recognise/contents.ts'
import { Origins } from './recognise/origins.ts'
import { Unreadable } from './syntax/unreadable.ts'

/** Whether importing a file can give a builder, as far as the compiler follows one. */
export function givesBuilder(source: string, host: Host, filename: string): boolean {
  const module = parseModule(source, filename)
  if (module instanceof Unreadable) return false
  const origins = new Origins(new ModuleGraph(module, new FileReader(module, host)))
  return new Contents(origins).holdsBuilder({ kind: 'namespace', module })
}
