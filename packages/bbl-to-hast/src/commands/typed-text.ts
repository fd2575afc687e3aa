// Ordinary characters print themselves, but for babel's shorthands and addresses with no `\url`.
import type {Engine} from '../tex/engine.js'
import type {Token} from '../tex/token.js'
import {bareAddress, writeBareAddress} from './addresses.js'
import {readShorthand} from './babel.js'

const special = new RegExp(`"|${bareAddress.source}`)

export function typeText(tex: Engine, {text}: Token): void {
  const index = /["/]|www\./.test(text) ? text.search(special) : -1
  tex.output.type(index < 0 ? text : text.slice(0, index), tex.scope.style)
  if (index < 0) return
  if (text[index] !== '"') writeBareAddress(tex, text.slice(index))
  else {
    tex.input.backText(text.slice(index + 1))
    readShorthand(tex)
  }
}
