/** The compiler's view of an app that is held in memory. */
export const memoryHost = ({ sources, resolve }) => ({ resolve, read: (filename) => sources.get(filename) })
