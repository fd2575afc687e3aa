// Defines macros, matches their arguments and inserts their bodies.
import {type Input, unwrap} from './input.js'
import type {Macro} from './meaning.js'
import {begin, end, sameToken, space, type Token, textToken} from './token.js'

export type Signature = Pick<Macro, 'prefix' | 'delimiters' | 'fallback'>

const none: readonly Token[] = []

/** A signature as `\newcommand` gives it. */
export function undelimited(count: number, fallback?: readonly Token[]): Signature {
  return {prefix: none, delimiters: Array.from({length: count}, () => none), fallback}
}

/** Reads what stands between a `\def`'s name and its body, and the body's open brace. */
export function readSignature(input: Input): Signature {
  const prefix: Token[] = []
  const delimiters: Token[][] = []
  let current = prefix
  for (let token = input.nextSingle(); token; token = input.nextSingle()) {
    if (token.kind === 'begin') break
    if (token.kind !== 'hash') current.push(token)
    else if (input.nextSingle()?.kind === 'begin') {
      // `#{` ends the last argument at an open brace, which stays in the input.
      current.push(begin)
      break
    } else {
      current = []
      delimiters.push(current)
    }
  }
  return {prefix, delimiters, fallback: undefined}
}

export function createMacro(
  {prefix, delimiters, fallback}: Signature,
  tokens: readonly Token[],
  origin: Macro['origin'],
  robust = false
): Macro {
  const body = compileBody(tokens, delimiters.length)
  return {type: 'macro', prefix, delimiters, fallback, body, origin, robust, observe: undefined}
}

function compileBody(tokens: readonly Token[], parameters: number): Macro['body'] {
  const body: Array<Token[] | number> = []
  let stretch: Token[] = []
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token
    const next = token.kind === 'hash' ? tokens[index + 1] : undefined
    const parameter = next?.kind === 'text' ? Number(next.text.charAt(0)) : 0
    if (next && parameter >= 1 && parameter <= parameters) {
      if (stretch.length > 0) body.push(stretch)
      body.push(parameter - 1)
      stretch = afterDigit(next.text.slice(1))
      index++
    } else {
      stretch.push(token)
      if (next?.kind === 'hash') index++
    }
  }
  if (stretch.length > 0) body.push(stretch)
  return body
}

function afterDigit(rest: string): Token[] {
  if (rest.startsWith(' ')) return [space, ...afterDigit(rest.slice(1))]
  return rest ? [textToken(rest)] : []
}

/** The arguments of a call; nothing, with the input as it was, when they do not match. */
export function readArguments(input: Input, macro: Macro): Token[][] | undefined {
  for (const wanted of macro.prefix) {
    const token = input.nextSingle()
    const matches = token !== undefined && sameToken(token, wanted)
    if (!matches || wanted === begin) input.back(token)
    if (!matches) return undefined
  }
  const args: Token[][] = []
  for (const delimiter of macro.delimiters) {
    let argument: Token[] | undefined
    if (macro.fallback && args.length === 0) argument = input.optional() ?? [...macro.fallback]
    else argument = delimiter.length > 0 ? readDelimited(input, delimiter) : input.argument()
    if (!argument) {
      input.insert(args.flat())
      return undefined
    }
    args.push(argument)
  }
  return args
}

function readDelimited(input: Input, delimiter: readonly Token[]): Token[] | undefined {
  const tokens: Token[] = []
  for (let token = input.nextSingle(); token; token = input.nextSingle()) {
    tokens.push(token)
    if (token.kind === 'end') break
    input.budget.spend(delimiter.length >> 2)
    if (endsWith(tokens, delimiter)) {
      if (token.kind === 'begin') input.back(token)
      tokens.length -= delimiter.length
      return unwrap(tokens)
    }
    if (token.kind === 'begin') {
      for (const inner of input.group()) tokens.push(inner)
      tokens.push(end)
    }
  }
  input.insert(tokens)
  return undefined
}

function endsWith(tokens: readonly Token[], suffix: readonly Token[]): boolean {
  const start = tokens.length - suffix.length
  return (
    start >= 0 && suffix.every((token, index) => sameToken(token, tokens[start + index] as Token))
  )
}

export function insertBody(input: Input, {body}: Macro, args: readonly Token[][]): void {
  for (let index = body.length - 1; index >= 0; index--) {
    const part = body[index] as readonly Token[] | number
    input.insert(typeof part === 'number' ? (args[part] as Token[]) : part)
  }
}

/** A macro as `\meaning` shows it. Runs of text may be cut differently in equal macros. */
export function describeMacro({prefix, delimiters, body}: Macro): string {
  const show = (tokens: readonly Token[]): string =>
    tokens
      .map(({kind, text}) => (kind === 'command' && /\w$/.test(text) ? `${text} ` : text))
      .join('')
  const parameters = delimiters.map((delimiter, index) => `#${index + 1}${show(delimiter)}`)
  const parts = body.map((part) => (typeof part === 'number' ? `#${part + 1}` : show(part)))
  return `macro:${show(prefix)}${parameters.join('')}->${parts.join('')}`
}
