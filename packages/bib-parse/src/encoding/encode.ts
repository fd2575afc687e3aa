import {bytesByCharacter} from './code-page.js'
import type {Storage} from './decode.js'
import {JIS, toJisEscapes} from './jis.js'

/**
 * The inverse of `decode`. Text from a `mixed` file is written as UTF-8.
 *
 * @throws {RangeError} When the encoding lacks one of the characters.
 */
export function encode(text: string, {encoding = 'utf-8', bom}: Partial<Storage> = {}): Uint8Array {
  const marked = bom ? `\uFEFF${text}` : text
  if (encoding === 'utf-8' || encoding === 'mixed') return new TextEncoder().encode(marked)
  if (encoding.startsWith('utf-16')) return encodeUtf16(marked, encoding !== 'utf-16be')
  return encodeLegacy(encoding === JIS ? toJisEscapes(text) : text, encoding)
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2))
  for (let index = 0; index < text.length; index++) {
    view.setUint16(index * 2, text.charCodeAt(index), littleEndian)
  }
  return new Uint8Array(view.buffer)
}

function encodeLegacy(text: string, encoding: string): Uint8Array {
  const table = bytesByCharacter(encoding)
  const output = new Uint8Array(text.length * 2)
  let size = 0
  for (const character of text) {
    const code = character.charCodeAt(0)
    if (code < 0x80) {
      output[size++] = code
      continue
    }
    const bytes = table.get(character)
    if (!bytes) throw new RangeError(`Cannot write \`${character}\` in ${encoding}`)
    for (const byte of bytes) output[size++] = byte
  }
  return output.slice(0, size)
}
