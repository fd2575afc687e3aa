// The commands that start and end the items of a list.
import {listOf} from '../bibliography/item-list.js'
import {readLabel, readYear} from '../bibliography/labels.js'
import type {Engine} from '../tex/engine.js'
import {command, type Table} from '../tex/meaning.js'
import {grouped, space, type Token, textToken} from '../tex/token.js'
import {ignoring} from './signatures.js'

function bibitem(tex: Engine): void {
  const label = tex.input.optional()
  const key = tex.input.name()
  listOf(tex)?.startItem(key, () => (label ? readLabel(tex, label) : {}))
}

/** `\harvarditem[short authors]{all authors}{year}{key}` */
function harvardItem(tex: Engine): void {
  const {input} = tex
  const short = input.optional()
  const [full, year, key] = [input.argument(), input.argument(), input.name()]
  listOf(tex)?.startItem(key, () => {
    const names = short?.length ? short : full
    return {
      label: tex.typeset([...names, textToken(', '), ...year]),
      author: tex.typeset(names),
      fullAuthor: tex.typeset(full),
      ...readYear(tex, year)
    }
  })
}

/** The ASL style's `\bibfitem{key}{names}{year}{tag}{editors}{hardcite}{hardlist}`. */
function aslItem(tex: Engine): void {
  const key = tex.input.name()
  const [names = [], year = [], tag = [], , cite = [], listed = []] = Array.from({length: 6}, () =>
    tex.input.argument()
  )
  const list = listOf(tex)
  if (list) list.prefersNumbers = true
  list?.startItem(key, () => {
    const fullAuthor = tex.typeset(names)
    const yearTag = tex.toText(tag)
    return {
      ...(fullAuthor.length > 0 && {author: tex.typeset(shortenNames(names)), fullAuthor}),
      year: tex.toText(year),
      ...(yearTag && {yearTag}),
      ...(cite.length > 0 && {citeLabel: tex.typeset(cite)}),
      ...(listed.length > 0 && {listLabel: tex.typeset(listed)})
    }
  })
}

/** "First et al." for a list of three or more `\guy`s. */
function shortenNames(names: Token[]): Token[] {
  if (names.filter(({text}) => text === '\\guy').length < 3) return names
  const second = names.findIndex(({text}, index) => index > 0 && text === '\\guy')
  const close = names.findLastIndex(({kind}, index) => index < second && kind === 'end')
  return [...names.slice(0, close + 1), textToken(' et\u00a0al.')]
}

/** The ASL style writes "(1999)" in an entry, and leaves the tag of "1999a" to the package. */
function withYearTag(tex: Engine): void {
  const tokens = tex.input.argument()
  const list = listOf(tex)
  const tag = list?.assumeMode() === 'author-year' ? list.item?.yearTag : undefined
  const last = tokens.at(-1)
  if (tag && last?.kind === 'text')
    tokens.splice(-1, 1, textToken(last.text.replace(/\)?$/, (close) => tag + close)))
  else if (tag) tokens.push(textToken(tag))
  tex.input.insert(tokens)
}

function listItem(tex: Engine): void {
  const label = tex.input.optional()
  // Outside any list of the entry's own, it is a heading in the bibliography.
  const list = listOf(tex)
  if (label && list && (tex.scope.groups.length === 0 || list.items.length === 0))
    list.startHeading()
  else tex.output.lineBreak()
  tex.input.insert([...grouped(label ?? [textToken('•')]), space])
}

export function items(): Table {
  return {
    bibitem: command(bibitem),
    harvarditem: command(harvardItem),
    '@aslitem': command(aslItem),
    '@withyeartag': command(withYearTag),
    thebibliography: ignoring('{'),
    endthebibliography: command((tex) => listOf(tex)?.end()),
    item: command(listItem),
    // The tag of "2019a", which natbib leaves out when citations are numbers.
    natexlab: command((tex) => {
      const mode = listOf(tex)?.assumeMode()
      if (mode === 'numeric' || mode === 'superscript') tex.input.argument()
      else tex.enterArgument()
    })
  }
}
