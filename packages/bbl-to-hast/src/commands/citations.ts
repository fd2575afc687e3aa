import type {ElementContent} from 'hast'
import {type ItemList, listOf} from '../bibliography/item-list.js'
import type {Punctuation} from '../cite/index.js'
import type {Citation, Cite} from '../model.js'
import {element} from '../nodes.js'
import type {Engine} from '../tex/engine.js'
import {command, each, type Meaning, type Table} from '../tex/meaning.js'
import {isLink} from '../tex/style.js'
import {type Token, toSource} from '../tex/token.js'

type Note = ElementContent[]

/** A worded citation is several elements. */
const citeCost = 16

interface Form extends Omit<Citation<never>, 'cites'> {
  /** Name every author the first time, as harvard and apacite do. */
  firstInFull?: boolean
  punctuation?: Partial<Punctuation>
}

function readKeys({input}: Engine): string[] {
  return toSource(input.argument())
    .split(',')
    .map((key) => key.trim())
    .filter(Boolean)
}

function noteOf(tex: Engine, tokens: Token[] | undefined): Note | undefined {
  const note = tokens && tex.typeset(tokens)
  return note?.length ? note : undefined
}

function toCites(
  keys: string[],
  prefix: Note | undefined,
  suffix: Note | undefined
): Array<Cite<Note>> {
  return keys.map((key, index) => ({
    key,
    prefix: index === 0 ? prefix : undefined,
    suffix: index === keys.length - 1 ? suffix : undefined
  }))
}

/** Leaves an empty element in the entry, to be filled when the labels are known. */
function postpone(
  list: ItemList,
  token: Token,
  citation: Citation<Note>,
  {punctuation}: Form
): void {
  const {reader, item} = list
  const {budget, output, scope} = reader.tex
  const node = {...element('span', {}, []), data: {unworded: {citation, punctuation}}}
  budget.spend(citeCost * citation.cites.length)
  output.append(
    node,
    scope.style.marks.filter((mark) => !isLink(mark))
  )
  list.citations.push({node, entry: item?.key, offset: reader.offsetOf(token.text)})
  for (const {key} of citation.cites) {
    item?.cites.push(key)
    list.cited.add(key)
  }
}

/** `formOf` is told whether there are notes. */
function cite(formOf: (list: ItemList, hasNotes: boolean) => Form): Meaning {
  return command((tex, token) => {
    const {input} = tex
    const starred = input.accept('*')
    const first = input.optional()
    const second = first && input.optional()
    const keys = readKeys(tex)
    const list = listOf(tex)
    // Labels are copied into citations, so a citation in a label could grow without end.
    if (!list) return tex.write(`[${keys.join(', ')}]`)
    const cites = toCites(keys, noteOf(tex, second && first), noteOf(tex, second ?? first))
    const form = formOf(list, first !== undefined)
    const isFirst = form.firstInFull && keys.some((key) => !list.cited.has(key))
    const fullAuthors = form.fullAuthors || starred || isFirst
    postpone(list, token, {form: form.form, bare: form.bare, fullAuthors, cites}, form)
  })
}

function fixed(form: Form): Meaning {
  return cite(() => form)
}

export function citations(): Table {
  return {
    // As in natbib: with author-year labels and no note, it names the author in the text.
    cite: cite((list, hasNotes) => ({
      form: list.assumeMode() === 'author-year' && !hasNotes ? 'textual' : 'parenthetical'
    })),
    ...each('citep Citep', fixed({form: 'parenthetical'})),
    ...each('citet Citet', fixed({form: 'textual'})),
    ...each('citealp Citealp', fixed({form: 'parenthetical', bare: true})),
    ...each('citealt Citealt', fixed({form: 'textual', bare: true})),
    ...each('citeauthor Citeauthor', fixed({form: 'author'})),
    citefullauthor: fixed({form: 'author', fullAuthors: true}),
    citeyear: fixed({form: 'year'}),
    citeyearpar: fixed({form: 'parenthetical-year'}),
    citenum: fixed({form: 'number'}),
    '@citepfirst': fixed({form: 'parenthetical', firstInFull: true}),
    '@citetfirst': fixed({form: 'textual', firstInFull: true}),
    '@harvardcite': fixed({
      form: 'parenthetical',
      firstInFull: true,
      punctuation: {authorYearSeparator: ' ', separator: ', '}
    }),
    nocite: command((tex) => {
      for (const key of readKeys(tex)) if (key !== '*') listOf(tex)?.item?.cites.push(key)
    })
  }
}
