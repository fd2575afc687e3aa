const CLOSING_MARKS = new Map([
  ['"', '"'],
  ['“', '”'],
  ["'", "'"]
])

/** The text meant by a value whose delimiters are missing or do not match. Its braces balance. */
export function readLooseValue(source: string): string {
  const opening = source.charAt(0)
  if (opening === '{') return balance(source.slice(1))
  const closing = CLOSING_MARKS.get(opening)
  if (closing && source.length > 1 && source.endsWith(closing)) return balance(source.slice(1, -1))
  return balance(opening === '"' ? source.slice(1) : source)
}

function balance(text: string): string {
  let depth = 0
  const kept = text.replace(/[{}]/g, (brace) => {
    if (brace === '}' && depth === 0) return ''
    depth += brace === '{' ? 1 : -1
    return brace
  })
  return kept + '}'.repeat(depth)
}

export function isBalanced(text: string): boolean {
  return balance(text) === text
}
