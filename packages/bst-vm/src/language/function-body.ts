import {LimitReached, type Limits} from '../limits.js'
import type {Cursor} from './cursor.js'
import type {Block, Callable, Instruction} from './model.js'
import type {Scope} from './scope.js'

const INTEGER = /-?[0-9]*/y

/** Reads the body of `definition`, from after its opening brace to after its closing one. */
export function readBody(cursor: Cursor, scope: Scope, definition: Block, limits: Limits): void {
  const enclosing: {block: Block; offset: number}[] = []
  let block = definition
  for (;;) {
    const next = cursor.peek() || cursor.failAtEnd(enclosing.length)
    if (next === '{') {
      if (enclosing.push({block, offset: cursor.offset++}) >= limits.braceDepth) {
        throw new LimitReached('braceDepth', limits, 'The braces of this function nest too deep')
      }
      block = scope.innerBlock()
    } else if (next === '}') {
      cursor.offset++
      scope.noteClosed(block)
      const outer = enclosing.pop()
      if (!outer) return
      append(outer.block, {kind: 'push', operand: block, offset: outer.offset})
      block = outer.block
    } else {
      const instruction = readInstruction(cursor, scope, definition, next)
      if (instruction) append(block, instruction)
    }
  }
}

function append(block: Block, instruction: Instruction): void {
  const {operand} = instruction
  block.body.push(instruction)
  if (typeof operand === 'object' && operand.kind === 'block') {
    block.height = Math.max(block.height, operand.height + 1)
  }
}

function readInstruction(
  cursor: Cursor,
  scope: Scope,
  definition: Block,
  first: string
): Instruction | undefined {
  const {offset} = cursor
  if (first === '#' || first === '"') {
    const operand = readLiteral(cursor, first)
    return operand === undefined ? undefined : {kind: 'push', operand, offset}
  }
  if (first === "'") cursor.offset++
  const operand = readCallable(cursor, scope, definition)
  return operand && {kind: first === "'" ? 'push' : 'call', operand, offset}
}

function readLiteral(cursor: Cursor, first: '#' | '"'): number | string | undefined {
  const {offset} = cursor
  const value = first === '#' ? readInteger(cursor) : cursor.quoted()
  if (value !== undefined && cursor.atEndOfToken()) return value
  const fault =
    value !== undefined
      ? `"${cursor.text.charAt(cursor.offset)}" can't follow a literal`
      : first === '#'
        ? 'Illegal integer in integer literal'
        : 'No `"\' to end string literal'
  cursor.dropToken('style-syntax', fault, offset)
  return undefined
}

/** Integers have 32 bits, and wrap around. */
function readInteger(cursor: Cursor): number | undefined {
  cursor.offset++
  const text = cursor.text.slice(cursor.skip(INTEGER), cursor.offset)
  const digits = text.replace('-', '')
  if (digits === '') return undefined
  let value = 0
  for (const digit of digits) value = (Math.imul(value, 10) + Number(digit)) | 0
  return digits === text ? value : -value | 0
}

function readCallable(cursor: Cursor, scope: Scope, definition: Block): Callable | undefined {
  const {offset} = cursor
  const name = cursor.token()
  const callable = scope.names.get(name)
  if (callable === undefined) {
    cursor.dropToken('unknown-function', `${name} is an unknown function`, offset)
  } else if (callable === definition) {
    const curse = 'Curse you, wizard, before you recurse me:'
    const words = `${curse}\nfunction ${name} is illegal in its own definition\n`
    cursor.dropToken('recursive-function', words, offset)
  } else return callable
  return undefined
}
