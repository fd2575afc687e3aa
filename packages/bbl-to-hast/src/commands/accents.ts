import type {ElementContent} from 'hast'
import {accentMarks, compose} from '../tex/characters.js'
import type {Engine} from '../tex/engine.js'
import {command, type Meaning, type Table, tableOf} from '../tex/meaning.js'
import {scanNumber} from '../tex/quantities.js'
import {commandToken, grouped, type Token, toSource} from '../tex/token.js'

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

function putOnFirstLetter(nodes: ElementContent[], combining: string): void {
  const [first] = nodes
  if (first?.type === 'text') first.value = compose(first.value, combining)
  else if (first?.type === 'element' && first.tagName !== 'math')
    putOnFirstLetter(first.children, combining)
}

/** In `\'\^e` the second accent has yet to read its letter. */
function readBase({input}: Engine): Token[] {
  const tokens = input.argument()
  const only = tokens.length === 1 ? tokens[0] : undefined
  const isAccent = only?.kind === 'command' && Object.hasOwn(accentMarks, only.text.slice(1))
  return isAccent ? [only, ...grouped(input.argument())] : tokens
}

function accent([combining, alone]: readonly [string, string]): Meaning {
  return command((tex, {text: name}) => {
    const tokens = readBase(tex)
    const spelling = {source: `${name}{${toSource(tokens)}}`, accent: name.slice(1)}
    const nodes = tex.typeset(tokens)
    if (nodes.length === 0) return tex.write(alone, spelling)
    putOnFirstLetter(nodes, combining)
    for (const node of nodes) {
      if (node.type === 'text') tex.write(node.value, node === nodes[0] ? spelling : undefined)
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
  const named = tableOf(accentMarks, accent)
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
