import {BoundedCache} from 'bib-util'
import type {ElementContent} from 'hast'
import type {Engine} from '../tex/engine.js'
import {command, type Meaning, type Table, tableOf} from '../tex/meaning.js'
import {scanNumber} from '../tex/quantities.js'
import {commandToken, grouped, type Token} from '../tex/token.js'

/** For each accent, its combining character and how it looks with no letter. */
const marks: Record<string, readonly [combining: string, alone: string]> = {
  '`': ['\u0300', '`'],
  "'": ['\u0301', '´'],
  '^': ['\u0302', '^'],
  '~': ['\u0303', '~'],
  '=': ['\u0304', '¯'],
  u: ['\u0306', '˘'],
  '.': ['\u0307', '˙'],
  '"': ['\u0308', '¨'],
  r: ['\u030a', '˚'],
  H: ['\u030b', '˝'],
  v: ['\u030c', 'ˇ'],
  d: ['\u0323', '.'],
  c: ['\u0327', '¸'],
  k: ['\u0328', '˛'],
  b: ['\u0331', 'ˍ'],
  t: ['\u0361', '⁀'],
  newtie: ['\u0311', '⁀'],
  textcommabelow: ['\u0326', ','],
  textcommaabove: ['\u0312', 'ʻ'],
  textogonekcentered: ['\u0328', '˛'],
  '@hook': ['\u0309', 'ˀ'],
  '@horn': ['\u031b', 'ʼ'],
  '@doublegrave': ['\u030f', '˵']
}

const aliases = {
  capitalgrave: '`',
  capitalacute: "'",
  capitalcircumflex: '^',
  capitaltilde: '~',
  capitalmacron: '=',
  capitalbreve: 'u',
  capitaldotaccent: '.',
  capitaldieresis: '"',
  capitalring: 'r',
  capitalhungarumlaut: 'H',
  capitalcaron: 'v',
  capitalcedilla: 'c',
  capitalogonek: 'k',
  capitaltie: 't',
  capitalnewtie: 'newtie'
}

/** The accents of TeX's own fonts, by the position that `\accent` names. */
const positions: Record<number, string> = {
  18: '`',
  19: "'",
  20: 'v',
  21: 'u',
  22: '=',
  23: 'r',
  24: 'c',
  94: '^',
  95: '.',
  125: 'H',
  126: '~',
  127: '"'
}

/** TeX takes the dot off an i to make room; Unicode composes with the ordinary letter. */
const dotted: Record<string, string> = {ı: 'i', ȷ: 'j'}

function compose(letters: string, combining: string): string {
  return letters.replace(/^(.)(\p{M}{0,8})/su, (_, base: string, others: string) =>
    ((dotted[base] ?? base) + others + combining).normalize()
  )
}

function putOnFirstLetter(nodes: ElementContent[], combining: string): void {
  const [first] = nodes
  if (first?.type === 'text') first.value = compose(first.value, combining)
  else if (first?.type === 'element' && first.tagName !== 'math')
    putOnFirstLetter(first.children, combining)
}

/** The argument's text when it is one letter, as it nearly always is. */
function simpleLetter(tex: Engine, tokens: readonly Token[]): string | undefined {
  const [token] = tokens
  if (!token || tokens.length > 1) return undefined
  if (token.kind === 'text') return token.text
  const meaning = tex.resolve(token.text)
  return meaning?.type === 'symbol' ? meaning.text : undefined
}

/** In `\'\^e` the second accent has yet to read its letter. */
function readBase({input}: Engine): Token[] {
  const tokens = input.argument()
  const only = tokens.length === 1 ? tokens[0] : undefined
  const isAccent = only?.kind === 'command' && Object.hasOwn(marks, only.text.slice(1))
  return isAccent ? [only, ...grouped(input.argument())] : tokens
}

function accent([combining, alone]: readonly [string, string]): Meaning {
  const composed = new BoundedCache<string>({entries: 128})
  return command((tex) => {
    const tokens = readBase(tex)
    const letter = simpleLetter(tex, tokens)
    if (letter?.length === 1)
      return tex.write(composed.ensure(letter, () => compose(letter, combining)))
    const nodes = tex.typeset(tokens)
    if (nodes.length === 0) return tex.write(alone)
    putOnFirstLetter(nodes, combining)
    for (const node of nodes) {
      if (node.type === 'text') tex.write(node.value)
      else tex.output.append(node, tex.scope.style.marks)
    }
  })
}

function circled(tex: Engine): void {
  const inner = tex.toText(tex.input.argument())
  const offset = /^[A-Z]$/.test(inner)
    ? 0x24b6 - 65
    : /^[a-z]$/.test(inner)
      ? 0x24d0 - 97
      : 0x2460 - 49
  const hasGlyph = /^[a-zA-Z1-9]$/.test(inner)
  tex.write(hasGlyph ? String.fromCodePoint(inner.charCodeAt(0) + offset) : `${inner}\u20dd`)
}

export function accents(): Table {
  const named = tableOf(marks, accent)
  return {
    ...named,
    ...tableOf(aliases, (name) => named[name] as Meaning),
    textcircled: command(circled),
    accent: command((tex) => {
      const name = positions[scanNumber(tex)]
      if (name) tex.input.back(commandToken(`\\${name}`))
    }),
    // `\a'e` is `\'e` where `tabbing` has taken the short form.
    a: command(({input}) => input.back(commandToken(`\\${input.name()}`)))
  }
}
