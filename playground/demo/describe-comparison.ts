import { relative, resolve } from 'node:path'
import { inspect } from 'node:util'
import { ROOT, type Size } from './build-app.ts'
import type { Comparison } from './compare-builds.ts'
import type { AdminApp } from './measure-admin-app.ts'

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`
const describeSize = ({ minified, gzip }: Size): string => `${kilobytes(minified)} (${kilobytes(gzip)} gzip)`
const indent = (text: string): string => text.replace(/^/gm, '  ')

function align(rows: string[][]): string {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]!.length))
  return indent(
    rows
      .map((row) =>
        row
          .map((cell, column) => cell.padEnd(width(column)))
          .join('   ')
          .trimEnd(),
      )
      .join('\n'),
  )
}

const LINE_WIDTH = 116

/** The data on one line, without the `__typename` that the callback notation adds everywhere. */
function describeData(data: unknown): string {
  const bare: unknown = JSON.parse(JSON.stringify(data, (key, value) => (key === '__typename' ? undefined : value)))
  return inspect(bare, { depth: null, breakLength: Infinity, compact: true })
}

const clip = (line: string): string => (line.length > LINE_WIDTH ? `${line.slice(0, LINE_WIDTH - 1)}…` : line)

/** What the sample app got, and what became of its calls. */
export function describeComparison({ calls, exchanges }: Comparison): string {
  const resultRows = exchanges.map(({ query, response }) => [
    /^[\w ]*/.exec(query)![0].trim(),
    describeData(response.data),
  ])
  const callRows = calls.map(({ file, line, name = '(no name)', folded, variants, reason }) => [
    `${relative(ROOT, resolve(ROOT, file))}:${line}`,
    name,
    folded ? `folded${variants ? `, with ${variants} variants` : ''}` : `left to the runtime: ${reason}`,
  ])
  return [
    'Results. With the plugin on and off, the app sent the same documents and got the same data.',
    align(resultRows).split('\n').map(clip).join('\n'),
    `Calls. ${calls.filter((call) => call.folded).length} of ${calls.length} were folded.`,
    align(callRows),
  ].join('\n\n')
}

/** The sample's sizes, and a large app's. */
export function describeSizes({ plain, folded }: Comparison, admin: AdminApp): string {
  const row = (label: string, off: Size, on: Size): string[] => [
    label,
    describeSize(off),
    describeSize(on),
    `${(on.gzip / off.gzip).toFixed(2)}×`,
  ]
  return [
    'Sizes, without React. Folded code needs a decoder, and a dynamic call brings the builder too, so a tiny app can grow.',
    align([
      ['', 'Plugin off', 'Plugin on', 'Gzip, on ÷ off'],
      row('The sample, first load', plain.firstLoad, folded.firstLoad),
      row('The sample, with its lazy dynamic call', plain.total, folded.total),
      row(`A generated admin app, ${admin.operations} operations`, admin.plain, admin.folded),
    ]),
  ].join('\n\n')
}
