import type * as t from '@babel/types'
import type { Interpreter } from './interpreter.ts'
import { unsupported } from './outcomes.ts'
import { readMember } from './read-member.ts'
import { isData, isList, type Frame } from './values.ts'
import { certain, pendingOf, whole } from './variants/pending.ts'
import { literalOf } from './variants/print-copy.ts'

function withDefault(interpreter: Interpreter, value: unknown, fallback: t.Node, frame: Frame): unknown {
  const isAbsent = pendingOf(value) ? interpreter.forks!.derive(value, 'value === void 0') : value === undefined
  return interpreter.choose(
    isAbsent,
    () => interpreter.carry(fallback, frame),
    () => value,
  )
}

/** Gives each name in a pattern its part of a value. */
export function bindPattern(interpreter: Interpreter, pattern: t.Node, value: unknown, frame: Frame): void {
  const { module } = frame
  switch (pattern.type) {
    case 'Identifier':
      frame.locals!.set(module.bindings.get(pattern)!, value)
      return
    case 'RestElement':
      return bindPattern(interpreter, pattern.argument, value, frame)
    case 'AssignmentPattern':
      return bindPattern(interpreter, pattern.left, withDefault(interpreter, value, pattern.right, frame), frame)
    case 'ArrayPattern': {
      if (!isList(certain(value))) return unsupported(pattern, frame, 'destructuring this value')
      const list = whole(value as unknown[])
      return pattern.elements.forEach((element, index) => {
        if (!element) return
        const part = element.type === 'RestElement' ? interpreter.keep(list.slice(index), element, frame) : list[index]
        bindPattern(interpreter, element, part, frame)
      })
    }
    case 'ObjectPattern': {
      if (value == null || (pendingOf(value) && !pattern.properties.length))
        return unsupported(pattern, frame, 'destructuring this value')
      const taken: string[] = []
      for (const property of pattern.properties) {
        if (property.type === 'ObjectProperty') {
          const key = interpreter.keyOf(property, frame)
          taken.push(key)
          const part = pendingOf(value)
            ? interpreter.forks!.derive(value, 'value', `{ ${literalOf(key)}: value }`)
            : readMember(value, key, { node: property, module })
          bindPattern(interpreter, property.value, part, frame)
        } else if (isData(certain(value))) {
          const rest: Record<string, unknown> = { ...value }
          for (const key of taken) delete rest[key]
          bindPattern(interpreter, property, interpreter.keep(rest, property, frame), frame)
        } else unsupported(property, frame)
      }
      return
    }
    default:
      return unsupported(pattern, frame)
  }
}
