import type {Item} from '../model.js'
import {cloneNode, text} from '../nodes.js'
import type {Engine} from '../tex/engine.js'
import {unwrap} from '../tex/input.js'
import {commandToken, joined, type Token, textToken, toSource} from '../tex/token.js'
import {listOf} from './item-list.js'

/** What the start of an item says about it. */
export type Labels = Partial<Omit<Item, 'key' | 'number' | 'content' | 'cites'>>

interface Parts {
  author: Token[]
  fullAuthor?: Token[]
  year: Token[]
  /** Whether the label reads `authors(year)`, and not `authors, year`. */
  parenthesized?: boolean
}

/** Reads a `\bibitem`'s label, in any of the conventions that natbib understands. */
export function readLabel(tex: Engine, tokens: Token[]): Labels {
  tex.budget.spend(4 * toSource(tokens).length)
  const abnt = readAbntInfo(tex)
  if (abnt) return {label: tex.typeset(tokens), ...abnt}
  const parts =
    fromCommand(tex, tokens) ??
    fromJurabib(tex, tokens) ??
    fromParentheses(tokens) ??
    fromComma(tokens)
  if (!parts) return {label: tex.typeset(tokens)}
  const labels = {...readYear(tex, parts.year), ...readNames(tex, parts)}
  const {author = [], fullAuthor = []} = labels
  const year = labels.year + (labels.yearTag ?? '')
  const rest = parts.parenthesized ? [text(`(${year})`), ...fullAuthor] : [text(`, ${year}`)]
  labels.label = [...author, ...rest].map(cloneNode)
  return labels
}

/** apacite's `\BBA` and our `\bibcitewords{\&}{and}` read one way in brackets, another in the text. */
const twoFormCommand = /^\\(?:BBA|bibcitewords)$/

function readNames(tex: Engine, {author: names, fullAuthor = []}: Parts): Labels {
  const {author, shortTitle} = withoutTitle(tex, names)
  const hasTwoForms = (tokens: Token[]) => tokens.some(({text}) => twoFormCommand.test(text))
  const labels: Labels = {}
  const read = (field: Exclude<keyof Labels, 'year' | 'yearTag'>, tokens: Token[]): void => {
    const nodes = tokens.length > 0 ? tex.typeset(tokens) : []
    if (nodes.length > 0) labels[field] = nodes
  }
  read('author', choosing('\\@firstoftwo', author))
  read('fullAuthor', choosing('\\@firstoftwo', fullAuthor))
  read('shortTitle', shortTitle)
  if (hasTwoForms(author)) read('textualAuthor', choosing('\\@secondoftwo', author))
  if (hasTwoForms(fullAuthor)) read('textualFullAuthor', choosing('\\@secondoftwo', fullAuthor))
  return labels
}

function choosing(chooser: '\\@firstoftwo' | '\\@secondoftwo', tokens: Token[]): Token[] {
  return tokens.map((token) => {
    if (token.text === '\\bibcitewords') return commandToken(chooser)
    if (token.text !== '\\BBA') return token
    return commandToken(chooser === '\\@firstoftwo' ? '\\BBAA' : '\\BBAB')
  })
}

/** Parts the names from a `\bibshorttitle{…}` after them. */
function withoutTitle({input}: Engine, names: Token[]): {author: Token[]; shortTitle: Token[]} {
  const tokens = unwrap(names)
  const index = tokens.findIndex(({text}) => text === '\\bibshorttitle')
  if (index < 0) return {author: names, shortTitle: []}
  const shortTitle = input.isolate(tokens.slice(index + 1), () => input.argument())
  return {author: tokens.slice(0, index), shortTitle}
}

/**
 * abnTeX follows a `\bibitem` with `\abntrefinfo{Li e Ito}{LI; ITO}{2019}`, for the text and for
 * brackets. Only its package makes use of that, so it counts when citations are by name.
 */
function readAbntInfo(tex: Engine): Labels | undefined {
  const {input} = tex
  const next = input.nextNonSpace()
  if (next?.text !== '\\abntrefinfo' || listOf(tex)?.assumeMode() !== 'author-year') {
    input.back(next)
    return undefined
  }
  const [inText, inBrackets, year] = [input.argument(), input.argument(), input.argument()]
  return {
    author: tex.typeset(inBrackets),
    textualAuthor: tex.typeset(inText),
    ...readYear(tex, year)
  }
}

const tagCommand = /^\\(?:natexlab|APACexlab)$/

export function readYear(tex: Engine, tokens: readonly Token[]): Labels & {year: string} {
  const whole = tex.toText(tokens)
  const [, year, yearTag] = /^(.*\d)([a-z]{1,2})$/.exec(whole) ?? []
  if (year && yearTag) return {year, yearTag}
  if (!tokens.some(({text}) => tagCommand.test(text))) return {year: whole}
  // As in "n.d.-a", where only the markup says which part is the tag.
  const gobble = commandToken('\\@gobble')
  const bare = tex.toText(tokens.map((token) => (tagCommand.test(token.text) ? gobble : token)))
  return whole.length > bare.length && whole.startsWith(bare)
    ? {year: bare, yearTag: whole.slice(bare.length)}
    : {year: whole}
}

const labelCommand = /^\\(?:citeauthoryear|astroncite|SCcite|citename)$/

/**
 * `\citeauthoryear{all}{short}{year}`, to which mslapa adds `{tag}`; `{authors}{year}` after that
 * command, `\astroncite` or `\SCcite`; and `\citename{authors, }year`.
 */
function fromCommand({input}: Engine, tokens: Token[]): Parts | undefined {
  const index = tokens.findIndex(
    ({kind, text}) => kind !== 'space' && !/^\\(?:protect|UnexpandableProtect)$/.test(text)
  )
  const name = tokens[index]?.text ?? ''
  if (!labelCommand.test(name)) return undefined
  const [first, second, third] = input.isolate(tokens.slice(index + 1), () => {
    const names = input.argument()
    if (name !== '\\citename') {
      const [short, year, tag] = [input.argument(), input.argument(), input.argument()]
      return [names, short, /^[a-z]{1,2}$/.test(toSource(tag)) ? [...year, ...tag] : year]
    }
    const rest: Token[] = []
    for (let token = input.next(); token; token = input.next()) rest.push(token)
    return [withoutFinalComma(names), rest, []]
  }) as [Token[], Token[], Token[]]
  const hasThree = third.length > 0 || (name === '\\citeauthoryear' && !/\d/.test(toSource(second)))
  return hasThree ? {author: second, fullAuthor: first, year: third} : {author: first, year: second}
}

/** `{authors\jbdy{year}}{short title}{{flag}{citation}{type}{year}…}{…}` */
function fromJurabib({input}: Engine, tokens: Token[]): Parts | undefined {
  if (
    tokens[0]?.kind !== 'begin' ||
    !/\}\s*\{\{[01]\}\{[^{}]*\}\{[a-z]+\}\{/.test(toSource(tokens))
  )
    return undefined
  const [author = [], , data = []] = input.isolate(tokens, () =>
    Array.from({length: 3}, () => input.argument())
  )
  const year = input.isolate(data, () => Array.from({length: 4}, () => input.argument())).at(-1)
  return {author, year: year ?? []}
}

function withoutFinalComma(tokens: Token[]): Token[] {
  const index = tokens.findLastIndex(({kind}) => kind !== 'space')
  const last = tokens[index]
  if (last?.kind !== 'text') return tokens
  return [...tokens.slice(0, index), textToken(last.text.replace(/,$/, ''))]
}

/** Cuts `tokens` at each match of `separator` outside braces. What it captures is a part too. */
export function splitOutsideBraces(tokens: readonly Token[], separator: RegExp): Token[][] {
  let part: Token[] = []
  const parts = [part]
  let depth = 0
  for (const token of tokens) {
    if (token.kind === 'begin') depth++
    else if (token.kind === 'end') depth--
    if (token.kind !== 'text' || depth > 0 || !separator.test(token.text)) part.push(token)
    else {
      for (const [index, piece] of token.text.split(separator).entries()) {
        if (index > 0) {
          part = []
          parts.push(part)
        }
        if (piece) part.push(textToken(piece))
      }
    }
  }
  return parts
}

/** `short(year)all`. Of several pairs of parentheses, the first that holds a year counts. */
function fromParentheses(tokens: Token[]): Parts | undefined {
  const parts = splitOutsideBraces(tokens, /([()])/)
  const opens = (_: Token[], index: number): boolean =>
    index % 2 === 1 && parts[index]?.[0]?.text === '(' && parts[index + 2]?.[0]?.text === ')'
  const dated = parts.findIndex(
    (part, index) => opens(part, index) && /\d|^$/.test(toSource(parts[index + 1] ?? []))
  )
  const open = dated < 0 ? parts.findIndex(opens) : dated
  if (open < 0) return undefined
  const author = joined(parts.slice(0, open))
  const year = parts[open + 1] ?? []
  const rest = joined(parts.slice(open + 3))
  // Some styles put the tag after the parenthesis.
  const restIsTag = tagCommand.test(rest[1]?.text ?? '') && unwrap(rest) !== rest
  if (restIsTag) return {author, year: [...year, ...rest], parenthesized: true}
  return {author, year, fullAuthor: rest, parenthesized: true}
}

/** apalike's `authors, year`. */
function fromComma(tokens: Token[]): Parts | undefined {
  const parts = splitOutsideBraces(tokens, /(,)/)
  const year = parts.at(-1) ?? []
  // "Erdem, Patel and Nakamura 2015" follows no convention.
  const isYear = /^(?: \S*| \D+|)$/.test(toSource(year))
  return parts.length > 1 && isYear ? {author: joined(parts.slice(0, -2)), year} : undefined
}
