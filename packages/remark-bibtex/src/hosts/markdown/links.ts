// The parts of links and of their definitions, as the sources of regular expressions.

export const LABEL = String.raw`\[((?:\\[\s\S]|[^[\]\\]){1,999})\]`
export const TITLE = String.raw`(?:"(?:\\[\s\S]|[^"\\])*"|'(?:\\[\s\S]|[^'\\])*'|\((?:\\[\s\S]|[^()\\])*\))`

const PLAIN = String.raw`\\\S|\\(?!\S)|[^\s()\\]`
const balanced = (inner: string): string => String.raw`${PLAIN}|\((?:${inner})*\)`

export const DESTINATION = String.raw`(?:<(?:\\.|[^\r\n<>\\])*>|(?!<)(?:${balanced(balanced(PLAIN))})+)`

/** What two labels must share to name the same definition. */
export function identifierOf(label: string): string {
  return label.trim().replace(/\s+/g, ' ').toLowerCase()
}
