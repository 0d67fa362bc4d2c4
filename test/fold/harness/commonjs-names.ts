import { parse } from '@babel/parser'

/** The names that an ES module can import from CommonJS, which have to be known before it runs. */
export function commonJsNames(code) {
  const names = [...code.matchAll(/\bexports(?:\.([\w$]+)\s*=|, "([\w$]+)")/g)].map((match) => match[1] ?? match[2])
  if (!/\bmodule\.exports\s*=\s*\{/.test(code)) return names

  for (const { expression } of parse(code, { allowReturnOutsideFunction: true }).program.body) {
    if (expression?.type !== 'AssignmentExpression') continue
    const { left, right } = expression
    if (code.slice(left.start, left.end) !== 'module.exports' || right.type !== 'ObjectExpression') continue
    names.push(...right.properties.flatMap(({ key }) => key?.name ?? /^[a-z]\w*$/i.exec(key?.value ?? '')?.[0] ?? []))
  }
  return names
}
