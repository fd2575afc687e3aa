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
