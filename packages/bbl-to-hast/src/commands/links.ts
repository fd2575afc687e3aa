import {quote} from 'bib-util'
import type {Engine} from '../tex/engine.js'
import {createMacro, undelimited} from '../tex/macro.js'
import {command, each, type Macro, symbol, type Table} from '../tex/meaning.js'
import {isLink, restyle, type Style} from '../tex/style.js'
import {commandToken, grouped, type Token, textToken, toSource} from '../tex/token.js'
import {doiUrl, identifierUrl, safeUrl} from '../url.js'
import {ignoring, printingLast, readTarget} from './signatures.js'

/** What commands stand for in an address, where that is not what they print in text. */
const inAddress: ReadonlyMap<string, string> = new Map([
  ['~', '~'],
  ['\\~', '~'],
  ['\\^', '^'],
  ...['-', '/', ' ', 'par', 'allowbreak', 'linebreak', 'protect', 'relax'].map(
    (name) => [`\\${name}`, ''] as const
  )
])

/** An address as it is meant: reference managers write `\_` and `{\_}`, and BibTeX wraps lines. */
function toAddress(tex: Engine, tokens: readonly Token[]): string {
  const isPlain = tokens.every(({kind}) => kind !== 'command')
  let address = ''
  for (const {kind, text} of isPlain ? tokens : tex.expandAll(tokens)) {
    if (kind === 'command') {
      const meaning = tex.resolve(text)
      address += inAddress.get(text) ?? (meaning?.type === 'symbol' ? meaning.text : text)
    } else if (kind !== 'begin' && kind !== 'end') address += text
  }
  // Some write a tilde as `$\sim$`.
  return address.replace(/\$∼\$/g, '~').replace(/\s+/g, '')
}

/** The address in `{…}` or, as url.sty allows, between two of any other character. */
function readAddress(tex: Engine): string {
  const token = tex.input.nextNonSpace()
  if (token?.kind === 'begin') return toAddress(tex, tex.input.group())
  if (token?.kind === 'command') return toAddress(tex, [token])
  return readDelimited(tex, token).replace(/%\n|\s+/g, '')
}

function readDelimited(tex: Engine, delimiter: Token | undefined): string {
  if (delimiter && delimiter.kind !== 'end' && !/\p{L}/u.test(delimiter.text)) {
    return tex.input.verbatim(delimiter.text)
  }
  tex.input.back(delimiter)
  return ''
}

/** A file name, in which a backslash is only a backslash. */
function readPath(tex: Engine): string {
  const token = tex.input.nextNonSpace()
  if (token?.kind !== 'begin') return readDelimited(tex, token).replace(/%\n|\s+/g, '')
  return toSource(tex.input.group()).replace(/\{\\([_%&#])\}|\\([_%&#])|\s+/g, '$1$2')
}

function linked(style: Style, href: string | undefined): Style {
  return href === undefined ? style : restyle(style, isLink, {href})
}

function monospace(style: Style): Style {
  return restyle(style, () => false, 'monospace')
}

function checked(tex: Engine, address: string): string | undefined {
  const href = safeUrl(address)
  if (href === undefined && address !== '') {
    const advice = 'only http, https, ftp, mailto and relative addresses become links'
    tex.host.warn('unsafe-link', `${quote(address)} is not linked; ${advice}`, address)
  }
  return href
}

/** Prints an address as a link to `href`, unless the text is in a link already. */
function writeLink(
  tex: Engine,
  text: string,
  href: string | undefined,
  style = tex.scope.style
): void {
  tex.output.write(text, style.marks.some(isLink) ? style : linked(style, href))
}

function url(tex: Engine): void {
  const address = readAddress(tex)
  const isBareDoi = /^(?:doi:|10\.)/i.test(address)
  writeLink(tex, address, (isBareDoi && doiUrl(address)) || checked(tex, address))
}

function href(tex: Engine): void {
  tex.input.optional()
  const target = checked(tex, toAddress(tex, tex.input.argument()))
  tex.enterArgument()
  tex.scope.style = linked(tex.scope.style, target)
}

/** A DOI, an arXiv identifier or an address, linked when it is one. */
function identifier(tex: Engine): void {
  const text = readAddress(tex)
  writeLink(tex, text, identifierUrl(text))
}

/** url.sty's `\Url` ends a group that the caller has opened, and prints `\UrlLeft` and `\UrlRight`. */
function customUrl(tex: Engine): void {
  const text = readAddress(tex)
  tex.scope.set('\\@UrlText', symbol(text))
  linkLater(tex, text)
  tex.input.insert(['\\UrlLeft', '\\@UrlText', '\\UrlRight', '\\endgroup'].map(commandToken))
}

function defineMacro(tex: Engine, name: string | undefined, body: Token[]): void {
  if (name) tex.assign(name, createMacro(undelimited(0), body, tex.origin, true))
}

/** `\urldef\name\url{address}` keeps a call for later. */
function urlDefinition(tex: Engine, token: Token): void {
  const name = readTarget(tex, token)
  const printer = tex.input.argument()
  const address = textToken(readAddress(tex))
  defineMacro(tex, name, [...printer, ...grouped([address])])
}

function declareUrlCommand(tex: Engine, token: Token): void {
  const name = readTarget(tex, token)
  defineMacro(tex, name, [
    commandToken('\\begingroup'),
    ...tex.input.argument(),
    commandToken('\\Url')
  ])
}

function verb(tex: Engine): void {
  let delimiter = tex.input.nextSingle()
  if (delimiter?.text === '*') delimiter = tex.input.nextSingle()
  const text = readDelimited(tex, delimiter).replace(/\s+/g, ' ')
  tex.output.write(text, monospace(tex.scope.style))
}

/**
 * A style's own `\doi` or `\eprint` often prints plain text. Watching its argument lets the text
 * stay the style's and still become a link.
 */
export function linkObserver(name: string): Macro['observe'] {
  return /doi|url|eprint|arxiv/i.test(name) ? noteIdentifier : undefined
}

function noteIdentifier(tex: Engine, args: readonly Token[][]): void {
  const tokens = args.at(-1)
  if (tokens) linkLater(tex, toSource(tokens).replace(/[{}\s]|\\(?=[_%&#])/g, ''))
}

/** Links `text`, if it is an identifier, where the finished entry shows it. */
function linkLater({output, budget}: Engine, text: string): void {
  budget.spend(text.length)
  const href = identifierUrl(text)
  if (href) output.linkLater({text, href})
}

export function links(): Table {
  return {
    url: command(url),
    href: command(href),
    nolinkurl: command((tex) => tex.write(readAddress(tex))),
    path: command((tex) => {
      const text = readPath(tex)
      const target = /^(?:\w+:\/\/|doi:|arxiv:)/i.test(text) ? identifierUrl(text) : undefined
      writeLink(tex, text, target, monospace(tex.scope.style))
    }),
    '@identifier': command(identifier),
    Url: command(customUrl),
    urldef: command(urlDefinition),
    DeclareUrlCommand: command(declareUrlCommand),
    verb: command(verb),
    ...each('urlstyle hypersetup', ignoring('{')),
    ...each('hyperlink hypertarget', printingLast('{')),
    hyperref: printingLast('[')
  }
}
