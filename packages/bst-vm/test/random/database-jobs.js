// Jobs of damaged databases. Each file is one case, and a job reads many.
import {damage} from './dice.js'

const STYLE = `ENTRY {title author year} {} {}
MACRO {jan} {"January"} MACRO {pad} {"  a   b "}
FUNCTION {show} {duplicate$ missing$ {pop$ "-"} {"<" swap$ * ">" *} if$ write$ newline$}
FUNCTION {book} {cite$ show type$ show title show author show year show crossref show}
FUNCTION {default.type} {book}
FUNCTION {start} {preamble$ show}
READ
EXECUTE {start}
ITERATE {call.type$}
`
const JUNK = [...'{}{}""(),,=#@@% \t\n\n\r\\1é\0', '\r\n', '@comment', '@book{']

export function databaseJob(dice, size) {
  const key = () => dice.pick(['k', 'k', 'K']) + dice.between(0, size * 2)
  const space = () => dice.pick(['', '', ' ', ' ', '\n', '\n  ', '\t'])
  const part = () =>
    dice.pick([
      ...['{A {b} c}', '"a {"} b"', '{ x\n\n  y }', '""', '{ }', '2019', '{a@b}', '"é"'],
      ...['jan', 'JAN', 'pad', 'm1', 'M2', 'nope']
    ])
  const value = () => dice.times(dice.pick([1, 1, 1, 2, 3]), part).join(`${space()}#${space()}`)
  const field = () => {
    const name = dice.pick(['title', 'Title', 'AUTHOR', 'year', 'other', 'crossref', 'book'])
    return `,${dice.pick(['\n  ', space()])}${name}${space()}=${space()}${name === 'crossref' ? `{${key()}}` : value()}`
  }
  const item = () => {
    const [open, close] = dice.pick(['{}', '{}', '()'])
    const wrap = (type, body) =>
      `@${space()}${type}${space()}${open}${space()}${body}${space()}${close}`
    if (dice.oneIn(8))
      return wrap('String', `${dice.pick(['m1', 'M2'])} = ${value().replace(/m\d.*/is, '7')}`)
    if (dice.oneIn(16)) return wrap('string', 'm1 = m1 # "x"')
    if (dice.oneIn(12)) return wrap(dice.pick(['preamble', 'Comment']), value())
    const fields = dice.times(dice.between(0, 4), field).join('') + dice.pick(['', ','])
    return wrap(dice.pick(['book', 'BOOK', 'odd', 'show']), key() + fields)
  }
  const file = () => dice.times(dice.between(1, 3), () => item() + space()).join('')
  const keys = [
    ...new Map(dice.times(size, key).map((each) => [each.toLowerCase(), each])).values()
  ]
  return {
    style: STYLE,
    bib: dice.times(size, () => damage(dice, file(), JUNK, 3)),
    cite: dice.pick([['*'], keys, keys, keys.toSpliced(keys.length >> 1, 0, '*')]),
    minCrossrefs: dice.between(1, 3)
  }
}

const delimiters = (text) => text.replace(/[^{}"]/g, '')

/** One file, long enough for a template, whose entries mostly have a field a line in one order. */
export function largeDatabaseJob(dice, size) {
  const quoted = dice.oneIn(2)
  const lineEnd = dice.pick(['\n', '\n', '\r\n'])
  const usualPart = () => {
    const text = dice.pick(['Tides', 'Ada Reed and Bo Lin', '50%', 'A {B {c}} d', 'x\n    y', ''])
    return quoted ? `"${text}"` : `{${text}}`
  }
  const oddPart = () =>
    dice.pick([
      ...[
        '{ a}',
        '"b  c "',
        '{{{{c}}}}',
        '{a {b {c {d {e}}}}}',
        '"a {"} b"',
        '{a@b}',
        '{a @b}',
        '{é}',
        '2019'
      ],
      ...['jan', 'JAN', 'pad', 'm1', 'nope', 'm1 # "x"', '"x" #\n 7 # pad', '"x"\n # "y"']
    ])
  const field = (name) => {
    const value = name === 'crossref' ? `{k${dice.between(0, size)}}` : undefined
    return `${name}${dice.pick([' = ', ' = ', '=', '\t=\n  '])}${value ?? (dice.oneIn(6) ? oddPart() : usualPart())}`
  }
  const entry = (index) => {
    const names = ['author', 'Title', 'other', 'title-b', 'year', 'date'].filter(
      () => !dice.oneIn(6)
    )
    if (dice.oneIn(5)) names.splice(dice.between(0, 5), 0, dice.pick(['YEAR', 'rare', 'crossref']))
    const separator = dice.oneIn(12) ? ', ' : ',\n  '
    const fields = [`k${index}`, ...names.map(field)].join(separator)
    const sound = `@${dice.pick(['book', 'Book', 'odd'])}{${fields}${dice.pick([',\n', '\n', ''])}}`
    const damaged = dice.oneIn(4) ? damage(dice, sound, [...',=# \n1'], 2) : sound
    return delimiters(damaged) === delimiters(sound) ? damaged : sound
  }
  const item = (index) => (index % 100 === 9 ? `@string{m1 = "m ${index} "}` : entry(index))
  const keys = dice.times(size >> 1, (index) => `k${2 * index}`)
  return {
    style: STYLE,
    bib: dice.times(size, (index) => `${item(index)}\n\n`.replaceAll('\n', lineEnd)).join(''),
    cite: dice.oneIn(3) ? keys : ['*']
  }
}
