import {listOf} from '../bibliography/item-list.js'
import {splitOutsideBraces} from '../bibliography/labels.js'
import type {Engine} from '../tex/engine.js'
import {unwrap} from '../tex/input.js'
import {createMacro, undelimited} from '../tex/macro.js'
import {command, type Table} from '../tex/meaning.js'
import {commandToken, grouped, type Token, textToken, toSource} from '../tex/token.js'

/** The values of each field, of which `author`, `editor` and `review` may have several. */
type Fields = ReadonlyMap<string, Token[][]>

function trim(tokens: readonly Token[]): Token[] {
  const isBlank = ({kind, text}: Token): boolean => kind !== 'command' && text.trim() === ''
  const start = tokens.findIndex((token) => !isBlank(token))
  return start < 0 ? [] : tokens.slice(start, tokens.findLastIndex((token) => !isBlank(token)) + 1)
}

function splitAtCommas(tokens: readonly Token[]): Token[][] {
  return splitOutsideBraces(tokens, /, ?/).map(trim)
}

function readFields(tokens: readonly Token[]): Fields {
  const fields = new Map<string, Token[][]>()
  for (const pair of splitAtCommas(tokens)) {
    const [key = [], value = []] = splitOutsideBraces(pair, /=/)
    const name = toSource(key).trim()
    const values = fields.get(name) ?? []
    values.push(unwrap(trim(value)))
    fields.set(name, values)
  }
  return fields
}

/** "A", "A and B", "A, B, and C", with each name put into words by `show`. */
function nameList(names: readonly Token[][], show: (parts: Token[][]) => Token[]): Token[] {
  return names.flatMap((name, index) => {
    const isOthers = toSource(name) === 'others'
    const words = isOthers ? [textToken('et\u00a0al.')] : show(splitAtCommas(name))
    if (index === 0) return words
    const and = index === names.length - 1 && !isOthers ? ' and ' : ' '
    return [textToken(names.length > 2 ? `,${and}` : and), ...words]
  })
}

function firstNameFirst([last = [], first = [], junior = []]: Token[][]): Token[] {
  return trim([...first, textToken(' '), ...last, textToken(' '), ...junior])
}

function define(tex: Engine, name: string, tokens: readonly Token[]): void {
  tex.scope.set(`\\@ams@${name}`, createMacro(undelimited(0), tokens, 'built-in'))
}

/** amsrefs's `\bib{key}{type}{field={value}, …}`: the fields become macros, which ams.tex lays out. */
function bib(tex: Engine): void {
  const {input} = tex
  const isHidden = input.accept('*')
  const [key, type] = [input.name(), input.name()]
  const fields = readFields(input.argument())
  if (isHidden) return
  const people = fields.get('author') ?? fields.get('editor') ?? []
  const [year = '', month = ''] = toSource(fields.get('date')?.[0] ?? []).split(
    /(?<=^\d+)-(\d\d)\b/
  )
  const surnames = (names: Token[][]) => tex.typeset(nameList(names, ([last = []]) => last))
  const list = listOf(tex)
  if (list) list.prefersNumbers = true
  list?.startItem(key, () => ({
    year: tex.toText([textToken(year)]),
    ...(people.length > 0 && {
      author: surnames(people.length > 2 ? [people[0] ?? [], [textToken('others')]] : people),
      fullAuthor: surnames(people)
    })
  }))
  tex.openGroup('other')
  for (const [name, values] of fields) {
    const isNames = name === 'author' || name === 'editor' || name === 'translator'
    const joined = values.flatMap((value, index) =>
      index > 0 ? [textToken(', '), ...value] : value
    )
    define(tex, name, isNames ? nameList(values, firstNameFirst) : joined)
  }
  if (year) define(tex, 'year', [textToken(year)])
  if (month) define(tex, 'month', [textToken(month)])
  if ((fields.get('editor')?.length ?? 0) > 1) define(tex, 'editors', [])
  input.insert([
    commandToken('\\@amsentry'),
    ...grouped([textToken(type)]),
    commandToken('\\endgroup')
  ])
}

export function amsrefs(): Table {
  return {'@amsbib': command(bib)}
}
