// Blanks out what a rule about text must not look at, or not change.
import {BARE_COMMANDS, OPAQUE_COMMANDS, TEXT_COMMANDS} from '../knowledge/commands.js'

const LINK = String.raw`\\(?:url|href|path|nolinkurl|doi|eprint)\s*\{(?:[^{}]|\{[^{}]*\})*\}|\\(?:[vV]erb|path|url|lstinline)\*? ?([^\w\s{[])[^]{0,1000}?\1|\b(?:[a-zA-Z][a-zA-Z\d]{1,9}://|mailto:|www\.|WWW\.|10\.\d{4,9}/)[^\s{}]*`
const MATH = String.raw`\$\$(?:[^$\\]|\\[^]){1,1000}\$\$|\$(?:[^$\\]|\\[^]){1,1000}\$|\\\([^]{0,1000}?\\\)|\\\[[^]{0,1000}?\\\]|\\ensuremath\s*\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`
/** Matched so that the character after a backslash starts nothing. */
const ESCAPE = String.raw`\\[\\$]`

const LINKS = new RegExp(`${LINK}|${ESCAPE}`, 'g')
const LINKS_AND_MATH = new RegExp(`${LINK}|${MATH}|${ESCAPE}`, 'g')

/** Stands for each hidden character. It is for private use, so no rule takes it for a letter. */
export const HIDDEN = '\uE000'

/** The text with its links and verbatim text hidden. Every offset stays the same. */
export function hideLinks(text: string): string {
  return text.replace(LINKS, hide)
}

/** The same, with math hidden too. */
export function hideLinksAndMath(text: string): string {
  return text.replace(LINKS_AND_MATH, hide)
}

function hide(text: string): string {
  return text.length === 2 ? text : HIDDEN.repeat(text.length)
}

/** A command by its name, or an accent such as `\'`; other escapes only to pass over them. */
const COMMAND = /\\(?:([a-zA-Z@]+)\*?|([`'^"~=.])|[\s\S])/g
const VERBATIM_ARGUMENT = /([|!+=/"])[\s\S]{0,1000}?\1/y
/** An `&` between spaces is no argument. */
const NEXT_WORD = /\s*(?!(?<=\s)&\s)[^\s{}\\]+/y
const ARGUMENT_START = /\s*[{[]/y

/**
 * The same, with all hidden that is not surely running text: the arguments of any command that is not
 * known to print them, and whatever follows a definition or the start of an environment.
 */
export function hideAllButText(source: string, textCommands = TEXT_COMMANDS): string {
  const text = hideLinksAndMath(source)
  let result = ''
  for (const {0: command, 1: name, 2: accent, index} of text.matchAll(COMMAND)) {
    if (index < result.length || !(accent || name) || BARE_COMMANDS.has(name ?? '')) continue
    const start = index + command.length
    if (name && textCommands.has(name) && endOf(/\s*\{/y, text, start)) continue
    const end = OPAQUE_COMMANDS.has(name ?? '')
      ? text.length
      : accent
        ? (endOf(/\s*\p{L}/uy, text, start) ?? start)
        : endOfArguments(text, start)
    result += text.slice(result.length, start) + HIDDEN.repeat(end - start)
  }
  return result + text.slice(result.length)
}

function endOfArguments(text: string, start: number): number {
  let end = start
  for (let open = endOf(ARGUMENT_START, text, end); open; open = endOf(ARGUMENT_START, text, end)) {
    end = endOfGroup(text, open)
  }
  return (
    endOf(VERBATIM_ARGUMENT, text, end) ??
    (end > start ? end : (endOf(NEXT_WORD, text, end) ?? end))
  )
}

/** The end of the group in braces or brackets whose content starts at `start`. */
function endOfGroup(text: string, start: number): number {
  const closer = text[start - 1] === '[' ? ']' : '}'
  let depth = 0
  for (let index = start; index < text.length; index++) {
    if (depth <= 0 && text[index] === closer) return index + 1
    if (text[index] === '{') depth++
    else if (text[index] === '}') depth--
  }
  return text.length
}

function endOf(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start
  return pattern.test(text) ? pattern.lastIndex : undefined
}
