// Prints addresses as links: those that a command is given, and those that stand bare in text.
import {quote} from 'bib-util'
import {hasForeignScheme, type Link, urlLink} from '../link/classify.js'
import {splitAddresses} from '../link/split.js'
import {unescapeAddress} from '../link/unescape.js'
import type {Engine} from '../tex/engine.js'
import {isLink, restyle, type Style} from '../tex/style.js'
import {type Token, textToken, toSource} from '../tex/token.js'

export function linked(style: Style, link: Link | undefined): Style {
  return link ? restyle(style, isLink, {href: link.href}) : style
}

/** Says so when `source` is an address, but not one that a page may link to. */
export function refuse(tex: Engine, source: string): boolean {
  const isRefused = hasForeignScheme(source) && !/^[^:]*:\s/.test(source)
  const advice = 'only http, https, ftp, mailto and relative addresses become links'
  if (isRefused) tex.host.warn('unsafe-link', `${quote(source)} is not linked; ${advice}`, source)
  return isRefused
}

/** Prints `source`, with a link for each address in it, unless the text is in a link already. */
export function writeAddresses(
  {output}: Engine,
  source: string,
  style: Style,
  toLink: (address: string) => Link | undefined
): void {
  const parts = splitAddresses(unescapeAddress(source))
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] as string
    const link = index % 2 === 0 ? toLink(part) : undefined
    const text = link && link.kind !== 'path' ? part.replaceAll(' ', '') : part
    output.write(text, style.marks.some(isLink) ? style : linked(style, link))
  }
}

/** Where an address starts in running text: at a scheme, `www.`, a DOI, or a sure host with a path. */
export const bareAddress =
  /\b(?:https?|ftp):\/\/|(?<![\w./@-])(?:www\.\w|10\.\d{4,9}\/|(?:[a-z\d-]{1,63}\.){1,5}(?:com|org|net|edu|gov|[a-z\d-]{2,63}\.[a-z]{2})\/)/

/** A file's name after an address that stops short of one: the field's line was wrapped there. */
const wrapped = /^[/_-]\s+[\w/%~-]+\.(?:html?|pdf|php|aspx?|ps|txt)\b/

/** The commands with which people spell an address's characters, or let it break. */
const spelling =
  /^\\(?:[_%&#$~^/{}-]|allowbreak|string|slash|sim|text(?:underscore|asciitilde|tildelow|less|greater))$/
/** What ends each kind, and the formulas that stand for its characters. A DOI may hold `<` and `>`. */
const syntax = {
  url: {end: /[\s<>"“”»\u3000-\u303f\uff00-\uffef]|''/, formula: /^\\sim ?\$/},
  doi: {end: /[\s"“”»\u3000-\u303f\uff00-\uffef]|''/, formula: /^(?:\\[lg]t ?|[<>])\$/}
}

/** Prints the address that starts with `start` and goes on in the input. */
export function writeBareAddress(tex: Engine, start: string): void {
  const tokens = readBareAddress(
    tex,
    textToken(start),
    /^(?:\S*doi\.org\/|10\.)/.test(start) ? syntax.doi : syntax.url
  )
  const text = unescapeAddress(toSource(tokens))
  tex.budget.spend(text.length)
  const length = lengthWithoutPunctuation(text)
  writeAddresses(tex, text.slice(0, length), tex.scope.style, urlLink)
  tex.input.backText(text.slice(length))
}

function readBareAddress(
  {input}: Engine,
  first: Token,
  {end, formula}: typeof syntax.url
): Token[] {
  const tokens: Token[] = []
  /** How many of them leave no brace or formula open. */
  let whole = 0
  let depth = 0
  let inMath = false
  let token: Token | undefined = first
  for (; token; token = input.next()) {
    const stop = token.kind === 'text' && !inMath ? token.text.search(end) : -1
    if (stop > 0) {
      input.backText(token.text.slice(stop))
      token = textToken(token.text.slice(0, stop))
    } else if (stop === 0) break
    if (token.kind === 'begin') depth++
    else if (token.kind === 'end' && --depth < 0) break
    else if (token.kind === 'math') {
      if (!inMath && !formula.test(input.ahead(8))) break
      inMath = !inMath
    } else if (token.kind === 'space' && !inMath) {
      if (!wrapped.test(`${tokens.at(-1)?.text.slice(-1)} ${input.ahead(100)}`)) break
    } else if (token.kind === 'command' && !isSpelling(token, tokens.at(-1))) break
    tokens.push(token)
    if (depth === 0 && !inMath) whole = tokens.length
  }
  input.back(token)
  input.insert(tokens.splice(whole))
  return tokens
}

/** A `~` is a tilde where a user's folder would start, and else the tie before the next word. */
function isSpelling({text}: Token, previous: Token | undefined): boolean {
  return text === '~' ? /\/$|^[{]$|^\\string$/.test(previous?.text ?? '') : spelling.test(text)
}

/** Marks at the end belong to the sentence, but for a bracket that closes one in the address. */
function lengthWithoutPunctuation(text: string): number {
  let length = text.length
  while (".,;:!?')]>".includes(text.charAt(length - 1)) && length > 0) length--
  const count = (mark: string): number => text.slice(0, length).split(mark).length
  return text[length] === ')' && count('(') > count(')') ? length + 1 : length
}
