import { UserError } from '@gqlfold/project'

/** What is read, or nothing if the user's files are at fault. */
export function unlessRefused<Value>(read: () => Value): Value | undefined {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    return undefined
  }
}
