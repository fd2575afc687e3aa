import type {ElementContent} from 'hast'
import type {Citation} from '../model.js'
import {element} from '../nodes.js'
import type {Engine} from '../tex/engine.js'
import {command, each, type Meaning, type Table} from '../tex/meaning.js'
import {isLink} from '../tex/style.js'
import {type Token, toSource} from '../tex/token.js'

type Form = Omit<Citation<never>, 'cites'>

function readKeys({input}: Engine): string[] {
  return toSource(input.argument())
    .split(',')
    .map((key) => key.trim())
    .filter(Boolean)
}

function noteOf(tex: Engine, tokens: Token[] | undefined): ElementContent[] | undefined {
  const note = tokens && tex.typeset(tokens)
  return note?.length ? note : undefined
}

/** `formOf` is told whether there are notes. */
function cite(formOf: (tex: Engine, hasNotes: boolean) => Form): Meaning {
  return command((tex, token) => {
    const {input, job} = tex
    const starred = input.accept('*')
    const first = input.optional()
    const second = first && input.optional()
    const keys = readKeys(tex)
    // Labels are copied into citations, so a citation in a label could grow without end.
    if (tex.isNested) return tex.write(`[${keys.join(', ')}]`)
    const prefix = noteOf(tex, second && first)
    const suffix = noteOf(tex, second ?? first)
    const cites = keys.map((key, index) => ({
      key,
      prefix: index === 0 ? prefix : undefined,
      suffix: index === keys.length - 1 ? suffix : undefined
    }))
    const citation = {fullAuthors: starred, ...formOf(tex, first !== undefined), cites}
    const node = element('span', {}, [])
    tex.budget.spend(16 * keys.length)
    tex.output.append(
      node,
      tex.scope.style.marks.filter((mark) => !isLink(mark))
    )
    job.citations.push({citation, node, entry: job.item?.key, offset: job.offsetOf(token.text)})
    for (const key of keys) job.item?.cites.push(key)
  })
}

function fixed(form: Form): Meaning {
  return cite(() => form)
}

export const citations: Table = {
  // As in natbib: with author-year labels and no note, it names the author in the text.
  cite: cite((tex, hasNotes) => ({
    form: tex.job.assumeMode() === 'author-year' && !hasNotes ? 'textual' : 'parenthetical'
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
  nocite: command((tex) => {
    for (const key of readKeys(tex)) if (key !== '*') tex.job.item?.cites.push(key)
  })
}
