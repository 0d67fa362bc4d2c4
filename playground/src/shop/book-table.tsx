import type { Row, SortBy } from 'gqlfold/drift'
import { useDriftType } from 'gqlfold/drift/react'
import { useState, type ReactNode } from 'react'
import { bookType } from '../generated/book.ts'
import { Panel } from '../panel.tsx'
import { ColumnFilter } from './column-filter.tsx'
import { ColumnHeading } from './column-heading.tsx'
import { EditableCell } from './editable-cell.tsx'

const PAGE_SIZE = 8

export function BookTable(): ReactNode {
  const [sortBy, setSortBy] = useState<SortBy>()
  const [filterBy, setFilterBy] = useState<Row>({})
  const table = useDriftType({
    type: bookType,
    queryName: 'bookConnection',
    limit: PAGE_SIZE,
    sortBy,
    filterBy,
    partial: true,
    initialKeys: ['title', 'genre', 'price', 'stock', 'featured', 'authorName'],
  })
  const [refusal, setRefusal] = useState<Error>()
  const error = table.error ?? refusal ?? table.errors?.[0]

  async function save(row: Row, field: (typeof table.registry)[number], raw: string | boolean): Promise<void> {
    setRefusal(undefined)
    try {
      await table.updateRow(row, { [field.key]: table.parseInput(field, raw, { original: row[field.key] }) })
    } catch (cause) {
      setRefusal(cause as Error)
    }
  }

  return (
    <Panel title="Inventory" className="inventory" aside={<code>useDriftType</code>}>
      <p className="note">
        The query is made from the columns that you tick. A heading with an arrow sorts. Enter saves a cell, and Escape
        undoes the edit.
      </p>
      <fieldset className="columns">
        <legend className="unseen">Columns</legend>
        {table.registry.map(({ key, label }) => (
          <label key={key}>
            <input type="checkbox" checked={table.selectedKeys.has(key)} onChange={() => table.toggleField(key)} />
            {label}
          </label>
        ))}
      </fieldset>
      <fieldset className="filters">
        <legend className="unseen">Filters</legend>
        {table.filterableFields.map((field) => (
          <ColumnFilter
            key={field.key}
            field={field}
            onChange={(value) => setFilterBy((old) => ({ ...old, [field.key]: value }))}
          />
        ))}
      </fieldset>
      {error && <p role="alert">{error.message}</p>}
      <div className="scroller" tabIndex={0} role="group" aria-label="Rows">
        <table aria-busy={table.isPlaceholderData}>
          <thead>
            <tr>
              {table.selectedFields.map((field) => (
                <ColumnHeading
                  key={field.key}
                  field={field}
                  sortBy={sortBy}
                  onSort={table.sortableFields.includes(field) ? setSortBy : undefined}
                />
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.map((row) => (
              <tr key={row.id}>
                {table.selectedFields.map((field) => (
                  <td key={field.key} data-type={field.type}>
                    {table.isEditable(field) ? (
                      <EditableCell
                        field={field}
                        value={row[field.key]}
                        label={`${field.label} of book ${row.id}`}
                        onSave={(raw) => save(row, field, raw)}
                      />
                    ) : (
                      <span>{table.format(field, row[field.key])}</span>
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <nav className="pages" aria-label="Pages">
        <span role="status">
          {table.totalCount !== undefined &&
            `Page ${table.pageIndex + 1} of ${Math.ceil(table.totalCount / PAGE_SIZE) || 1}, ${table.totalCount} in all`}
        </span>
        <button disabled={!table.hasPreviousPage} onClick={table.previousPage}>
          Previous page
        </button>
        <button disabled={!table.hasNextPage} onClick={table.nextPage}>
          Next page
        </button>
      </nav>
      <footer>
        <code>{table.query}</code>
      </footer>
    </Panel>
  )
}
