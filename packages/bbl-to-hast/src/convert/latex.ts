import type {ReadOptions} from '../options.js'
import {prepare, Reader} from '../reader.js'
import type {TexMessage} from '../reporter.js'
import type {Engine} from '../tex/engine.js'
import {type Token, textToken, toSource} from '../tex/token.js'

/** The `.bbl` itself, after the option `macros`. Its macros are substituted only when asked. */
export function toLatex(
  text: string,
  options: ReadOptions
): {value: string; messages: TexMessage[]} {
  const source = prepare(text, options)
  const macros = options.macros ? `\\makeatletter\n${options.macros}\n\\makeatother\n` : ''
  if (!options.substituteMacros) return {value: macros + source, messages: []}
  const reader = new Reader(source, options)
  const {lexer, tex, reporter} = reader
  reader.readPrologue()
  const parts = [macros, source.slice(0, lexer.offset)]
  reader.eachEntry((end) => {
    let entry = source.slice(lexer.offset, end)
    reader.attempt(end, () => {
      entry = substitute(tex)
    })
    lexer.offset = end
    parts.push(entry)
  })
  return {value: parts.join(''), messages: reporter.messages}
}

/** The rest of the entry with the macros of the input and of the option expanded, and no others. */
function substitute(tex: Engine): string {
  const tokens: Token[] = []
  for (let token = tex.input.next(); token; token = tex.input.next()) {
    const meaning = token.kind === 'command' ? tex.scope.get(token.text) : undefined
    if (meaning?.type === 'macro' && meaning.origin !== 'built-in') tex.expand(token, meaning)
    else tokens.push(token.kind === 'text' ? textToken(token.text.replace(/%/g, '\\%')) : token)
  }
  const last = tokens.findLastIndex(({kind, text}) => kind !== 'space' && text !== '\\par')
  const entry = toSource(tokens.slice(0, last + 1))
  tex.budget.print(entry.length)
  return `${entry}\n\n`
}
