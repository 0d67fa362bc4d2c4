import type { DefinitionOutline, SelectionOutline, SelectionSetOutline, VariableOutline } from './outline.ts'
import { isQuoted, tokenize, type Tokens } from './tokenize.ts'

/**
 * Reads the names, the variables and the nesting of GraphQL text, in far fewer bytes than a parser.
 * It gives what it can of text that has mistakes, so that it is the server that explains them.
 */
export function readOutline(text: string): DefinitionOutline[] {
  const tokens = tokenize(text)
  const definitions: DefinitionOutline[] = []
  while (tokens.peek()) {
    const isDescription = isQuoted(tokens.peek())
    if (isDescription) tokens.next()
    else definitions.push(readDefinition(tokens))
  }
  return definitions
}

function readDefinition(tokens: Tokens): DefinitionOutline {
  const keyword = tokens.peek() === '{' ? 'query' : tokens.next()
  const name = readName(tokens)
  const variableDefinitions = tokens.take('(') ? readVariables(tokens) : undefined
  // The type condition and the directives.
  while (tokens.peek() && tokens.peek() !== '{') skip(tokens)
  const selectionSet = tokens.take('{') ? readSelectionSet(tokens) : undefined
  return { operation: keyword === 'fragment' ? undefined : keyword, name, variableDefinitions, selectionSet }
}

function readVariables(tokens: Tokens): VariableOutline[] {
  const variables: VariableOutline[] = []
  while (tokens.peek() && !tokens.take(')')) {
    // Defaults and directives hold only constants here, so each `$` begins a declaration.
    if (tokens.take('$')) variables.push(readVariable(tokens))
    else skip(tokens)
  }
  return variables
}

function readVariable(tokens: Tokens): VariableOutline {
  const variable = { name: { value: tokens.next() } }
  let endOfType = ''
  while (/^[:[\]!\w]/.test(tokens.peek())) endOfType = tokens.next()
  return { variable, type: endOfType === '!' ? { kind: 'NonNullType' } : {}, defaultValue: tokens.take('=') }
}

/** Keeps its own list of the sets that are open, so that no depth overflows the stack. */
function readSelectionSet(tokens: Tokens): SelectionSetOutline {
  const outermost: SelectionOutline[] = []
  const open = [outermost]
  while (open.length && tokens.peek()) {
    const selections = open.at(-1)!
    if (tokens.take('}')) {
      open.pop()
    } else if (tokens.take('{')) {
      const owner = selections.at(-1)
      const inner: SelectionOutline[] = []
      if (owner) owner.selectionSet = { selections: inner }
      open.push(inner)
    } else if (tokens.take('...')) {
      selections.push(readFragmentUse(tokens))
    } else if (tokens.take('@')) {
      readName(tokens)
    } else if (isName(tokens.peek())) {
      selections.push(readField(tokens))
    } else {
      skip(tokens)
    }
  }
  return { selections: outermost }
}

function readField(tokens: Tokens): SelectionOutline {
  const key = { value: tokens.next() }
  return tokens.take(':') ? { kind: 'Field', alias: key, name: readName(tokens) } : { kind: 'Field', name: key }
}

function readFragmentUse(tokens: Tokens): SelectionOutline {
  const hasCondition = tokens.take('on')
  const name = readName(tokens)
  return name && !hasCondition ? { kind: 'FragmentSpread', name } : { kind: 'InlineFragment' }
}

const isName = (token: string): boolean => /^\w/.test(token)

const readName = (tokens: Tokens): { value: string } | undefined =>
  isName(tokens.peek()) ? { value: tokens.next() } : undefined

/** Steps over a token, or over a whole list of arguments, whose braces open no selection. */
function skip(tokens: Tokens): void {
  if (tokens.next() !== '(') return
  while (tokens.peek() && !tokens.take(')')) tokens.next()
}
