import {endList, startHeading, startItem} from '../bibliography/items.js'
import {readLabel, readYear} from '../bibliography/labels.js'
import type {Engine} from '../tex/engine.js'
import {command, type Table} from '../tex/meaning.js'
import {grouped, space, type Token, textToken, toSource} from '../tex/token.js'
import {ignoring} from './signatures.js'

/** A key is never TeX, and BibTeX does not wrap a line inside one. */
function readKey({input}: Engine): string {
  return toSource(input.argument()).trim()
}

function bibitem(tex: Engine): void {
  const label = tex.input.optional()
  startItem(tex, readKey(tex), () => (label ? readLabel(tex, label) : {}))
}

/** `\harvarditem[short authors]{all authors}{year}{key}` */
function harvardItem(tex: Engine): void {
  const {input} = tex
  const short = input.optional()
  const [full, year] = [input.argument(), input.argument()]
  startItem(tex, readKey(tex), () => {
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
  const key = readKey(tex)
  const [names = [], year = [], tag = [], , cite = [], list = []] = Array.from({length: 6}, () =>
    tex.input.argument()
  )
  tex.job.prefersNumbers = true
  startItem(tex, key, () => {
    const fullAuthor = tex.typeset(names)
    const yearTag = tex.toText(tag)
    return {
      ...(fullAuthor.length > 0 && {author: tex.typeset(shortenNames(names)), fullAuthor}),
      year: tex.toText(year),
      ...(yearTag && {yearTag}),
      ...(cite.length > 0 && {citeLabel: tex.typeset(cite)}),
      ...(list.length > 0 && {listLabel: tex.typeset(list)})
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

function listItem(tex: Engine): void {
  const label = tex.input.optional()
  // Outside any list of the entry's own, it is a heading in the bibliography.
  const isOutside = tex.scope.groups.length === 0 || tex.job.items.length === 0
  if (label && isOutside && !tex.isNested) startHeading(tex)
  else tex.output.lineBreak()
  tex.input.insert([...grouped(label ?? [textToken('•')]), space])
}

export function items(): Table {
  return {
    bibitem: command(bibitem),
    harvarditem: command(harvardItem),
    '@aslitem': command(aslItem),
    thebibliography: ignoring('{'),
    endthebibliography: command(endList),
    item: command(listItem),
    // The tag of "2019a", which natbib leaves out when citations are numbers.
    natexlab: command((tex) => {
      const mode = tex.isNested ? 'author-year' : tex.job.assumeMode()
      if (mode === 'numeric' || mode === 'superscript') tex.input.argument()
      else tex.enterArgument()
    }),
    '@andorampersand': command((tex) => tex.write(tex.job.inRunningText ? 'and' : '&'))
  }
}
