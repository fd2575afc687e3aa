import type {ElementContent} from 'hast'
import {applyHooks} from './hooks.js'
import type {TexOptions} from './options.js'
import {prepare, Reader} from './reader.js'
import type {TexMessage} from './reporter.js'

/** A piece of TeX, rendered. */
export interface Fragment {
  children: ElementContent[]
  messages: TexMessage[]
}

/**
 * Expands one field, such as an abstract or a name, into phrasing content. Faults become messages.
 *
 * @example
 * fromTex('\\emph{Stra\\ss e}').children // <em>Straße</em>, as hast
 */
export function fromTex(text: string, options: TexOptions = {}): Fragment {
  const source = prepare(text, options)
  const reader = new Reader(source, options)
  reader.reporter.enter(options.entry)
  reader.readPrologue(0)
  reader.selectLanguage(options.entry)
  reader.read(source.length)
  return {
    children: applyHooks(reader.tex.takeOutput(), options),
    messages: reader.reporter.messages
  }
}
