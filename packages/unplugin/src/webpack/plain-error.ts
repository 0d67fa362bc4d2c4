/** Shown without a stack. It has no class of ours, which webpack could not store in its disk cache. */
export const plainError = (message: string): Error => Object.assign(new Error(message), { hideStack: true, stack: '' })
