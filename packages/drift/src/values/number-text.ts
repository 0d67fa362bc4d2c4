const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i

export const isDecimal = (text: string): boolean => DECIMAL.test(text)

export const isDigits = (text: string): boolean => /^[+-]?\d+$/.test(text)

/** In much of the world, `1.000` is a thousand. */
export const looksGrouped = (text: string): boolean => /^[+-]?[1-9]\d{0,2}(\.\d{3})+$/.test(text)

/** One spelling for each magnitude: `1.50`, `15e-1` and `01.5` all give `15e1`. */
function magnitudeOf(text: string): string {
  const [, whole = '', fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? []
  const digits = [...whole, ...fraction]
  const first = digits.findIndex((digit) => digit !== '0')
  if (first < 0) return '0'
  const last = digits.findLastIndex((digit) => digit !== '0')
  return `${digits.slice(first, last + 1).join('')}e${whole.length - first + Number(exponent)}`
}

/** Whether a decimal comes back as another one from a JavaScript number. */
export const losesDigits = (text: string): boolean => magnitudeOf(text) !== magnitudeOf(String(Number(text)))
