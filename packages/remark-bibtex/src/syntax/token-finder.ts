// Finds keys and commands in a string, as the micromark constructs do in a stream of codes.
import {
  endsWord,
  INNER_PUNCTUATION,
  isAlphanumeric,
  joinsKey,
  MAX_KEY_DEPTH,
  startsAsciiWord,
  URL_BOUNDARY,
  URL_SIGN
} from './characters.js'
import {CommandReader} from './command-reader.js'

/** It must be asked in the order of the text. */
export class TokenFinder {
  private readonly text: string
  private urlsSeenUntil = 0
  private inUrl = false

  constructor(text: string) {
    this.text = text
  }

  /** Where the key or the command that starts at `start` ends, if one does. */
  endOf(start: number): number | undefined {
    const {text} = this
    if (text[start] === '\\') return commandEnd(text, start)
    if (text[start] !== '@' || endsWord(text.charAt(start - 1)) || this.isInUrl(start)) return
    return text[start + 1] === '{' ? bracedKeyEnd(text, start) : plainKeyEnd(text, start)
  }

  private isInUrl(at: number): boolean {
    const {text, urlsSeenUntil} = this
    let start = at
    while (start > urlsSeenUntil && !URL_BOUNDARY.test(text.charAt(start - 1))) start--
    this.inUrl = (start === urlsSeenUntil && this.inUrl) || URL_SIGN.test(text.slice(start, at))
    this.urlsSeenUntil = at
    return this.inUrl
  }
}

/** Whether the key that ends at `end` is followed by the star of `@a*b`, which is no emphasis. */
export function hasStarAfter(text: string, end: number): boolean {
  return text[end] === '*' && text[end - 1] !== '}' && startsAsciiWord(text.charAt(end + 1))
}

function plainKeyEnd(text: string, start: number): number | undefined {
  let end = start + 1
  for (;;) {
    let next = end
    while (text[next] === '_') next++
    const character = text.charAt(next)
    const joins =
      next === end &&
      end > start + 1 &&
      INNER_PUNCTUATION.has(character) &&
      joinsKey(character, text.charAt(end + 1))
    if (!isAlphanumeric(character) && !joins) break
    end = next + 1
  }
  const isAddress = text[end] === '@' && startsAsciiWord(text.charAt(end + 1))
  return end === start + 1 || isAddress ? undefined : end
}

function bracedKeyEnd(text: string, start: number): number | undefined {
  let depth = 0
  let isEmpty = true
  for (let at = start + 1; text.charAt(at).trim() !== '' && depth <= MAX_KEY_DEPTH; at++) {
    if (text[at] === '{') depth++
    else if (text[at] !== '}') isEmpty = false
    else if (--depth === 0) return isEmpty ? undefined : at + 1
  }
  return undefined
}

function commandEnd(text: string, start: number): number | undefined {
  const reader = new CommandReader()
  for (let at = start + 1; at < text.length; at++) {
    const status = reader.read(text.charAt(at).replace('\t', ' ').replace('\r', '\n'))
    if (status !== 'more') return status === 'done' ? at + 1 : undefined
  }
  return undefined
}
