// A space in a `url` field is a wrapped line, the start of another address, or that of a remark.

const nextAddress =
  /([;,]? (?:and |or )?(?=(?:https?|ftp):\/\/|www\.|(?<![/=:] )10\.\d{4,9}\/)|; )/i
const remark = /[;,]? (?:[([]|[A-Za-z\u00c0-\uffff]+[:,.]? (?!.{0,200}\.[a-z]{2,4}$)).*|[;,]$/
const label = /^(?:[a-z\u00c0-\uffff]+:? )+(?=(?:https?|ftp):\/\/|www\.|10\.\d{4,9}\/)|^<(?=.*>$)/i

/** Cuts an unescaped field into addresses, at the even indexes, and the words that follow each. */
export function splitAddresses(text: string): string[] {
  if (!/ |^<|[;,]$/.test(text)) return [text, '']
  const before = label.exec(text)?.[0] ?? ''
  const parts = before ? ['', before] : []
  const pieces = text.slice(before.length).split(nextAddress)
  for (let index = 0; index < pieces.length; index += 2) {
    const piece = pieces[index] as string
    const found = piece.search(before === '<' ? />$/ : remark)
    const end = found < 0 ? piece.length : found
    parts.push(piece.slice(0, end), piece.slice(end) + (pieces[index + 1] ?? ''))
  }
  return parts
}
