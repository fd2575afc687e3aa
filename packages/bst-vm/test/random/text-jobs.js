// Jobs that put random strings through the built-ins. Each line of the style is one case.

const words = (text) => text.split('|')

const SPECIALS = words(
  String.raw`{\'E}|{\'e}|{\ss}|{\ss x}|{\OE}|{\oe}|{\AA}|{\aa}|{\o}|{\O}|{\l}|{\L}|{\i}|{\j }|{\ae}|{\AE}|{\v{S}}|{\c c}|{\relax Ch}|{\TeX}|{\'{\i}}|{\}|{\o|{\{}|{\1a}|{{\'E}}`
)
const TEXT = [
  ...SPECIALS,
  ...words(
    'a|b|Z|Q|word|Word|WORD|7| | | |  |\t|:|: |-|~|.|?|!|,|{|}|{Ab}|{a b}|{}|\\|\\o|é|É|$|\x7f'
  )
]
const NAME = [
  ...SPECIALS.slice(0, 22),
  ...words('Ann|Bo|C|D.|Eve|de|van|la|d|Jr.|é|Él|1|{von x}|{Ab}c|{a}B|{}'),
  ...words(' | | | | | | | | | | | | | | | | |-|-|-|~|~|, |, |, |,| and | and | AND |and|\t')
]
const PATTERNS = [
  '{ff~}{vv~}{ll}{, jj}',
  '{f.~}{vv~}{ll}{, jj}',
  '{vv~}{ll}{, jj}{, f.}',
  '{vv{ } }{ll{ }}{  ff{ }}{  jj{ }}',
  '{v{}}{l{}}',
  '{ff}/{vv}/{ll}/{jj}'
]
const PATTERN = words('{|{|{|}|}|}|f|ff|FF|v|vv|l|ll|L|j|jj|~|~|~~| |.|,|{}|{-}|x|{\\x}|é')

function pattern(dice) {
  if (dice.oneIn(2)) return dice.pick(PATTERNS)
  if (dice.oneIn(3)) return dice.text(PATTERN, 10)
  const trim = () => dice.text(words('~|~| |.|,|{x}|{\\x}|{{'), 2).replaceAll('{{', '{{y}}')
  const letters = () => dice.pick(words('f|ff|v|vv|l|ll|j|jj|Ff|'))
  return dice
    .times(dice.between(1, 4), () => `${dice.text(['~', 'x'], 1)}{${trim()}${letters()}${trim()}}`)
    .join('')
}

function styleOf(cases) {
  const lines = cases.map((code, index) => `FUNCTION {f${index}} {${code}} ITERATE {f${index}}`)
  return {
    style: `ENTRY {title} {} {}\nFUNCTION {misc} {}\nREAD\n${lines.join('\n')}\n`,
    bib: '@misc{a,}\n'
  }
}

export function nameJob(dice, size) {
  return styleOf(
    dice.times(size, () => {
      const names = `"${dice.text(dice.oneIn(8) ? [...NAME, '{', '}', '{\\'] : NAME, 16)}"`
      const position = dice.pick([1, 1, 1, 1, 1, 1, 2, 2, 3, 0, -1])
      return `${names} num.names$ top$ ${names} #${position} "${pattern(dice)}" format.name$ top$`
    })
  )
}

export function stringJob(dice, size) {
  const number = () =>
    `#${dice.oneIn(20) ? dice.pick([2147483647, -2147483647]) : dice.between(-8, 12)}`
  const operations = [
    () => `"${dice.pick(words('t|t|t|l|u|T|L|U|x||tt'))}" change.case$`,
    () => '"t" change.case$',
    () => `${number()} ${number()} substring$`,
    () => `${number()} text.prefix$`,
    () => '#1 #1 substring$ chr.to.int$',
    ...words('purify$|text.length$|width$|add.period$|empty$').map((name) => () => name)
  ]
  return styleOf(dice.times(size, () => `"${dice.text(TEXT, 10)}" ${dice.pick(operations)()} top$`))
}

export function wrappingJob(dice, size) {
  const pieces = [
    'x',
    'word',
    ' ',
    ' ',
    ' ',
    '   ',
    '\t',
    'y'.repeat(37),
    'z'.repeat(76),
    ' '.repeat(40)
  ]
  const write = () => `"${dice.text(pieces, 12)}" write$`
  return styleOf(
    dice.times(size, () => `${dice.times(dice.between(0, 5), write).join(' ')} newline$`)
  )
}
