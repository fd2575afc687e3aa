/** Bytes 0x80 to 0x9F. The rest of Windows-1252 is Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ'

/** Decodes with any label that `TextDecoder` knows. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding, {ignoreBOM: encoding.startsWith('utf')})
  const text = decoder.decode(bytes)
  if (decoder.encoding !== 'windows-1252') return text
  // Some releases of Node read this encoding as Latin-1, and with `ignoreBOM` drop a leading `ÿ`.
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 128))
}

const strictUtf8 = new TextDecoder('utf-8', {fatal: true, ignoreBOM: true})

/** Gives nothing for bytes that are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes)
  } catch {
    return undefined
  }
}

const inverses = new Map<string, Map<string, number[]>>()

/** The bytes of each non-ASCII character in a legacy encoding. `TextEncoder` writes only UTF-8. */
export function bytesByCharacter(encoding: string): ReadonlyMap<string, number[]> {
  let inverse = inverses.get(encoding)
  if (!inverse) {
    inverse = invert(encoding)
    inverses.set(encoding, inverse)
  }
  return inverse
}

function invert(encoding: string): Map<string, number[]> {
  const inverse = new Map<string, number[]>()
  const add = (...bytes: number[]): boolean => {
    const character = decodeAs(Uint8Array.from(bytes), encoding)
    const valid = character.length === 1 && character !== '\uFFFD'
    if (valid && !inverse.has(character)) inverse.set(character, bytes)
    return valid
  }
  for (let lead = 0x80; lead <= 0xff; lead++) {
    if (add(lead)) continue
    for (let trail = 0x40; trail <= 0xff; trail++) add(lead, trail)
  }
  return inverse
}
