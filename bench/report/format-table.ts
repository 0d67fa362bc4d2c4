import type { Table, Target, Unit } from '../suite.ts'

const fixed = (value: number, digits: number): string =>
  value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits })

export const FORMATS: Record<Unit, (value: number) => string> = {
  bytes: (value) => `${fixed(value / 1000, value < 10_000 ? 2 : 1)} kB`,
  ms: (value) => `${fixed(value, value < 10 ? 2 : value < 100 ? 1 : 0)} ms`,
  ratio: (value) => `${fixed(value, 2)}×`,
  // Rounded down, so that 100% means all.
  share: (value) => `${fixed(Math.floor(value * 1000) / 10, 1)}%`,
  count: (value) => fixed(value, 0),
}

const formatTarget = ({ label, ratio, limit }: Target): string =>
  `${label}: ${fixed(ratio, 3)}× (target: at most ${limit}×, ${ratio <= limit ? 'met' : 'MISSED'})`

/** A table as Markdown, aligned so that it also reads well in a terminal. */
export function formatTable({ title, columns, rows, targets = [], notes = [] }: Table): string {
  const head = ['', ...columns.map(({ label }) => label)]
  const body = rows.map(({ label, values }) => [label, ...columns.map(({ unit }, i) => FORMATS[unit](values[i]!))])
  const widths = head.map((_, i) => Math.max(3, ...[head, ...body].map((cells) => cells[i]!.length)))
  const rule = widths.map((width, i) => (i ? ':' : '-').padStart(width, '-'))
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, i) => (i ? cell.padStart(widths[i]!) : cell.padEnd(widths[i]!))).join(' | ')} |`
  const remarks = [...targets.map(formatTarget), ...notes].map((remark) => `- ${remark}`)
  return [`### ${title}`, [head, rule, ...body].map(line).join('\n'), remarks.join('\n')].filter(Boolean).join('\n\n')
}
