// Invented `.bib` text for property tests, here and in bib-lint.
import fc from 'fast-check'

const pick = (...values) => fc.constantFrom(...values)
const joined = (piece, maxLength) =>
  fc.array(piece, {maxLength, size: 'max'}).map((pieces) => pieces.join(''))

const words = pick(
  ...['Tides', 'of', 'DNA', ' ', '\n    ', '{Bayes}', '{\\"o}', 'é', 'Ã©', '$x_1$', '$', '&', '5%'],
  ...[
    ' and ',
    ', ',
    ';',
    ' et al.',
    '<i>a</i>',
    '&amp;',
    '\\url{http://a.org/b_c}',
    '1-9',
    '2021/6/1'
  ]
)
const text = joined(words, 5)
const macro = pick('jan', 'sept', 'pub', 'PUB', 'city')
const key = pick('a', 'B', 'b', 'c:1', 'd10', 'd9', '__proto__')
const part = fc.oneof(
  text.map((value) => `{${value}}`),
  text.map((value) => `"${value}"`),
  macro,
  pick('9', '2021')
)
const value = fc.array(part, {minLength: 1, maxLength: 2}).map((parts) => parts.join(' # '))
const name = pick(
  'author',
  'Title',
  'title',
  'year',
  'month',
  'pages',
  'note',
  'date',
  'url',
  'zzz'
)
const space = pick('', ' ', '\n  ', '\r\n\t')
const field = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.tuple(space, name, space, value).map(([a, n, b, v]) => `${a}${n}${b}= ${v}`)
  },
  key.map((parent) => ` crossref = {${parent}}`)
)
const entry = fc
  .tuple(
    pick('article', 'Book', 'inproceedings'),
    key,
    fc.array(field, {maxLength: 5}),
    pick('', ','),
    space
  )
  .map(([type, key, fields, comma, end]) => `@${type}{${[key, ...fields].join(',')}${comma}${end}}`)
const definition = fc.tuple(macro, value).map(([name, value]) => `@String{${name}=${value}}`)
const aside = pick(
  '% a comment\n',
  'Some prose.\n',
  '@comment{aside}',
  '@preamble{"\\relax " # pub}',
  '\n'
)

/** A file with no syntax fault. */
export const soundBib = joined(
  fc
    .tuple(fc.oneof({weight: 4, arbitrary: entry}, definition, aside), pick('\n', '\n\n', ' '))
    .map((pieces) => pieces.join('')),
  8
)

const debris = pick(
  ...'@{}()",=#%\\;\n\r \u00a0\ufeff\u200b\0😀',
  ...[
    '\ud83d',
    '@misc{',
    '\n@book{k,',
    '@comment{',
    '@comment ',
    '@string(',
    '@preamble{',
    'a = ',
    '\n}\n',
    '% c\n'
  ]
)

/** A sound file after a few slips of the hand. */
const damagedBib = fc
  .tuple(
    soundBib,
    fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.oneof(debris, pick(''))), {maxLength: 4})
  )
  .map(([bib, slips]) =>
    slips.reduce((result, [at, cut, insert]) => {
      const index = at % (result.length + 1)
      return result.slice(0, index) + insert + result.slice(index + cut)
    }, bib)
  )

/** Anything that might be in a file named `.bib`. */
export const anyBib = fc.oneof(
  {weight: 4, arbitrary: damagedBib},
  {weight: 2, arbitrary: joined(fc.oneof(debris, name, words), 30)},
  fc.string({unit: 'binary'})
)

/** Set `FUZZ_RUNS`, and `FUZZ_SEED` too, for a longer search. */
export const runs = {
  seed: Number(process.env.FUZZ_SEED ?? 1985),
  numRuns: Number(process.env.FUZZ_RUNS ?? 150)
}
