const NUMBER = /^-?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i

/** What a control hands back untouched, by HTML's rules. test/browser/cells.test.ts holds this to a real browser. */
export function throughControl(type: string, given: string | boolean, options: string[] = []) {
  if (type === 'checkbox') return Boolean(given)
  const text = String(given)
  switch (type) {
    case 'textarea':
      return text.replace(/\r\n?/g, '\n')
    case 'number':
      return NUMBER.test(text) ? text : ''
    case 'date':
      return /^(?!0000)\d{4}-\d\d-\d\d$/.test(text) ? text : ''
    case 'select':
      return options.includes(text) ? text : ''
    default:
      return text.replace(/[\r\n]/g, '')
  }
}
