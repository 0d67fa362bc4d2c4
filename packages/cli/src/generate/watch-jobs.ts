import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { UserError } from '@gqlfold/project'
import type { GraphQLSchema } from 'graphql'
import { planJobs, type Job } from './plan-jobs.ts'
import type { Flags } from './read-flags.ts'
import { loadJob, outputOfJob, writeOutputs } from './run-job.ts'

// An idle look costs a `stat` a file. Unlike events, it also works across editors' renames and in mounted volumes.
const LOOK_EVERY_MS = 150

/** Generates whenever the config or a schema changes, until the process ends. */
export async function watchJobs(flags: Flags): Promise<never> {
  const running = new Map<string, AbortController>()
  const attempt = attempter()
  console.log('Watching for changes. Press Ctrl+C to stop.')
  for (;;) {
    await attempt((hadFailed) => {
      const jobs = new Map(planJobs(flags).map((job) => [JSON.stringify(job), job]))
      for (const [key, controller] of running) {
        if (jobs.has(key) && !hadFailed) continue
        controller.abort()
        running.delete(key)
      }
      for (const [key, job] of jobs) {
        if (running.has(key)) continue
        running.set(key, new AbortController())
        void watchJob(job, 'sdl' in job.source ? LOOK_EVERY_MS : flags.interval, running.get(key)!.signal)
      }
    })
    await sleep(LOOK_EVERY_MS)
  }
}

/** Each job has a loop of its own, so that a slow endpoint holds up no other schema. */
async function watchJob(job: Job, interval: number, signal: AbortSignal): Promise<void> {
  const attempt = attempter(signal)
  let last: GraphQLSchema | undefined
  while (!signal.aborted) {
    await attempt(async (hadFailed) => {
      const loaded = await loadJob(job)
      const isCurrent = !hadFailed && loaded.schema === last && existsSync(join(job.output, 'index.ts'))
      if (isCurrent || signal.aborted) return
      writeOutputs([outputOfJob(job, loaded)], { quiet: last !== undefined && !hadFailed })
      last = loaded.schema
    })
    await sleep(interval)
  }
}

/** Makes a function that runs a step and survives its failure. A problem is printed once, however long it lasts. */
function attempter(signal?: AbortSignal): (step: (hadFailed: boolean) => void | Promise<void>) => Promise<void> {
  let shown: string | undefined
  return async (step) => {
    try {
      await step(shown !== undefined)
      shown = undefined
    } catch (error) {
      const message = error instanceof UserError ? error.message : String((error as Error).stack)
      if (message !== shown && !signal?.aborted) console.error(message)
      shown = message
    }
  }
}
