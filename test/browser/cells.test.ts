import { inputType, parseInput, toInput } from '@gqlfold/drift'
import { expect, test } from 'vitest'
import { openPage } from '../support/browser.ts'
import { AWKWARD_CELLS, PLAIN_CELLS } from '../support/cell-cases.ts'
import { throughControl } from '../support/controls.ts'

/** Runs in the page. */
function readBack({ type, shown, options = [] }) {
  const control = document.createElement(['select', 'textarea'].includes(type) ? type : 'input')
  control.setAttribute('type', type)
  if (type === 'select') control.append(...['', ...options].map((name) => new Option(name, name)))
  const property = type === 'checkbox' ? 'checked' : 'value'
  control[property] = shown
  return control[property]
}

test('real controls hand back what they were given', async () => {
  const page = await openPage()
  for (const cell of [...PLAIN_CELLS, ...AWKWARD_CELLS]) {
    const [field, value] = cell
    const shown = toInput(field, value)
    const original = AWKWARD_CELLS.includes(cell) ? value : undefined
    for (const type of inputType(field) === 'text' ? ['text', 'textarea'] : [inputType(field)]) {
      const raw = await page.evaluate(readBack, { type, shown, options: field.enumValues })
      expect(raw).toBe(throughControl(type, shown, field.enumValues))
      expect(parseInput(field, raw, { original, multiline: type === 'textarea' })).toStrictEqual(value)
    }
  }
})
