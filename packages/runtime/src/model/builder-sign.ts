/**
 * A piece of a message in selections.ts, which every notation needs and folded code does not. The bundler plugins look
 * for it in a bundle's text, to tell whether a builder is shipped. Released versions have it too, so it may not change.
 */
export const BUILDER_SIGN = 'is not a field or a fragment'
