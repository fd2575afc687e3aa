// The commands of url.sty and hyperref, and `\verb`.
import {hasForeignScheme, identifierLink, urlLink} from '../link/classify.js'
import {unescapeAddress} from '../link/unescape.js'
import {toLink} from '../link.js'
import type {Engine} from '../tex/engine.js'
import {createMacro, undelimited} from '../tex/macro.js'
import {command, each, type Macro, symbol, type Table} from '../tex/meaning.js'
import {scanKeyword} from '../tex/quantities.js'
import {isLink, restyle, type Style} from '../tex/style.js'
import {commandToken, grouped, type Token, textToken, toSource} from '../tex/token.js'
import {bareAddress, linked, refuse, writeAddresses} from './addresses.js'
import {ignoring, printingLast, readTarget} from './signatures.js'
import {reportUnknown} from './unknown.js'

/** An argument in `{…}` or, as url.sty allows, between two of any other character. */
function readVerbatim(tex: Engine): Token[] {
  const token = tex.input.nextNonSpace()
  if (token?.kind === 'begin') return tex.input.group()
  return token?.kind === 'command' ? [token] : [textToken(readDelimited(tex, token))]
}

function readDelimited(tex: Engine, delimiter: Token | undefined): string {
  if (delimiter && delimiter.kind !== 'end' && !/\p{L}/u.test(delimiter.text)) {
    return tex.input.verbatim(delimiter.text)
  }
  tex.input.back(delimiter)
  return ''
}

/** The source of an address, with its macros expanded. */
function expanded(tex: Engine, tokens: readonly Token[]): string {
  const source = toSource(tokens)
  // In `C:\files` a backslash is only a backslash.
  if (!source.includes('\\') || /^[a-z]:\\/i.test(source)) return source
  const result = tex.expandAll(tokens)
  for (const token of result) {
    if (token.kind === 'command' && !tex.resolve(token.text)) reportUnknown(tex, token)
  }
  return toSource(result)
}

function readAddress(tex: Engine): string {
  return expanded(tex, readVerbatim(tex))
}

function monospace(style: Style): Style {
  return restyle(style, () => false, 'monospace')
}

function url(tex: Engine): void {
  const source = readAddress(tex)
  writeEdge(tex, '\\UrlLeft')
  const isRefused = hasForeignScheme(source) && !toLink(source) && refuse(tex, source)
  if (isRefused) tex.write(source.replace(/\s+/g, ''))
  else writeAddresses(tex, source, tex.scope.style, urlLink)
  writeEdge(tex, '\\UrlRight')
}

/** Some classes put brackets around every address. */
function writeEdge(tex: Engine, name: string): void {
  if (tex.scope.getOwn(name)) tex.write(tex.toText([commandToken(name)]))
}

function href(tex: Engine): void {
  tex.input.optional()
  const source = expanded(tex, tex.input.argument())
  const link = toLink(source)
  if (!link) refuse(tex, source)
  tex.enterArgument()
  tex.scope.style = linked(tex.scope.style, link)
}

/** pdfTeX's own link, which styles use where they find no hyperref. */
function startPdfLink(tex: Engine): void {
  if (scanKeyword(tex, 'attr')) tex.input.argument()
  if (!scanKeyword(tex, 'user')) return
  const address = /\/URI ?\((.*)\)/.exec(expanded(tex, tex.input.argument()))?.[1]
  tex.scope.style = linked(tex.scope.style, toLink(address ?? ''))
}

/** Styles use `\path` for DOIs too, but in a file's name a backslash is only a backslash. */
function path(tex: Engine): void {
  const source = toSource(readVerbatim(tex))
  const style = monospace(tex.scope.style)
  if (/^(?:\w+:\/\/|doi:|arxiv:|\\url\b)/i.test(source) || source.search(bareAddress) === 0) {
    writeAddresses(tex, source, style, identifierLink)
  } else tex.output.write(source.replace(/\{\\([_%&#])\}|\\([_%&#])|%\n|\s+/g, '$1$2'), style)
}

/** url.sty's `\Url` ends a group that the caller has opened, and prints `\UrlLeft` and `\UrlRight`. */
function customUrl(tex: Engine): void {
  const text = linkLater(tex, readAddress(tex))
  tex.scope.set('\\@UrlText', symbol(text))
  tex.input.insert(['\\UrlLeft', '\\@UrlText', '\\UrlRight', '\\endgroup'].map(commandToken))
}

function defineMacro(tex: Engine, name: string | undefined, body: Token[]): void {
  if (name) tex.assign(name, createMacro(undelimited(0), body, tex.origin, true))
}

/** `\urldef\name\url{address}` keeps a call for later. */
function urlDefinition(tex: Engine, token: Token): void {
  const name = readTarget(tex, token)
  const printer = tex.input.argument()
  defineMacro(tex, name, [...printer, ...grouped([textToken(readAddress(tex))])])
}

function declareUrlCommand(tex: Engine, token: Token): void {
  const name = readTarget(tex, token)
  const settings = tex.input.argument()
  defineMacro(tex, name, [commandToken('\\begingroup'), ...settings, commandToken('\\Url')])
}

function verb(tex: Engine): void {
  let delimiter = tex.input.nextSingle()
  if (delimiter?.text === '*') delimiter = tex.input.nextSingle()
  const source = readDelimited(tex, delimiter).replace(/\s+/g, ' ')
  const link = /^(?:https?|ftp):\S+$/.test(source) ? urlLink(source) : undefined
  tex.output.write(source, linked(monospace(tex.scope.style), link))
}

/**
 * A style's own `\doi` or `\eprint` often prints plain text. Watching its argument lets the text
 * stay the style's and still become a link.
 */
export function linkObserver(name: string): Macro['observe'] {
  return /doi|url|eprint|arxiv/i.test(name) ? noteIdentifier : undefined
}

function noteIdentifier(tex: Engine, args: readonly Token[][]): void {
  linkLater(tex, toSource(args.at(-1) ?? []))
}

/** Gives the text of `source`. If that is an identifier, it is linked where the entry shows it. */
function linkLater({output, budget}: Engine, source: string): string {
  budget.spend(source.length)
  const text = unescapeAddress(source).replaceAll(' ', '')
  const link = identifierLink(text)
  if (link) output.linkLater({text, href: link.href})
  return text
}

export function links(): Table {
  return {
    url: command(url),
    href: command(href),
    nolinkurl: command((tex) => tex.write(unescapeAddress(readAddress(tex)).replaceAll(' ', ''))),
    path: command(path),
    // For the packs: a DOI, an arXiv identifier or an address, linked when it is one.
    '@identifier': command((tex) =>
      writeAddresses(tex, readAddress(tex), tex.scope.style, identifierLink)
    ),
    pdfstartlink: command(startPdfLink),
    pdfendlink: command(({scope}) => {
      scope.style = restyle(scope.style, isLink)
    }),
    Url: command(customUrl),
    urldef: command(urlDefinition),
    DeclareUrlCommand: command(declareUrlCommand),
    verb: command(verb),
    ...each('urlstyle hypersetup', ignoring('{')),
    ...each('hyperlink hypertarget', printingLast('{')),
    hyperref: printingLast('[')
  }
}
