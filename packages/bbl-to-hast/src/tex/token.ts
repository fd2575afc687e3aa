/**
 * TeX's tokens, but for one thing: a `text` token is a whole run of ordinary characters and the
 * single spaces between them. Whoever needs one character splits the run.
 */
export interface Token {
  readonly kind: 'text' | 'space' | 'command' | 'begin' | 'end' | 'math' | 'hash'
  /** As it is typed. A command's starts with a backslash, unless it is an active character. */
  readonly text: string
}

export const space: Token = {kind: 'space', text: ' '}
export const begin: Token = {kind: 'begin', text: '{'}
/** An open brace typed in an entry, as opposed to one from a macro's definition. */
export const typedBegin: Token = {kind: 'begin', text: '{'}
export const end: Token = {kind: 'end', text: '}'}
export const mathShift: Token = {kind: 'math', text: '$'}
export const hash: Token = {kind: 'hash', text: '#'}

export function textToken(text: string): Token {
  return {kind: 'text', text}
}

export function commandToken(text: string): Token {
  return {kind: 'command', text}
}

export function grouped(tokens: readonly Token[]): Token[] {
  return [begin, ...tokens, end]
}

/** As `parts.flat()`, which takes many times as long. */
export function joined(parts: ReadonlyArray<readonly Token[]>): Token[] {
  const tokens: Token[] = []
  for (const part of parts) for (const token of part) tokens.push(token)
  return tokens
}

export function isCharacter(token: Token | undefined, character: string): boolean {
  return token?.kind === 'text' && token.text === character
}

export function sameToken(a: Token, b: Token): boolean {
  return a.kind === b.kind && a.text === b.text
}

/** How many UTF-16 units the character at `index` takes. */
export function characterLength(text: string, index: number): number {
  return (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1
}

/** TeX source that reads as `tokens` do. */
export function toSource(tokens: readonly Token[]): string {
  let source = ''
  let afterWord = false
  for (const {kind, text} of tokens) {
    if (afterWord && kind === 'text' && /^[a-z@]/i.test(text)) source += ' '
    source += text
    afterWord = kind === 'command' && /^\\[a-z@]/i.test(text)
  }
  return source
}
