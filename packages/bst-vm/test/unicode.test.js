import {compile} from 'bst-vm'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {evaluate, styleOf} from './helpers.js'
import {readJob} from './jobs.js'

const ACCENTS = {
  "'": '\u0301',
  '`': '\u0300',
  '"': '\u0308',
  '^': '\u0302',
  v: '\u030c',
  c: '\u0327'
}
const LETTERS = {
  ss: 'ß',
  o: 'ø',
  O: 'Ø',
  l: 'ł',
  L: 'Ł',
  ae: 'æ',
  AE: 'Æ',
  oe: 'œ',
  OE: 'Œ',
  aa: 'å',
  AA: 'Å'
}

/** What TeX prints for the spellings that these tests use. */
const typeset = (tex) =>
  tex
    .replace(/\{\\(['`"^]|[vc] )(\w)\}/g, (_, accent, letter) => letter + ACCENTS[accent.trim()])
    .replace(/\{\\?(\w+)\}/g, (group, word) => LETTERS[word] ?? (word === 'SS' ? word : group))
    .normalize()

describe('UTF-8 behaves as its TeX spelling', () => {
  const plain = fc.constantFrom(...'aenszAENSZ')
  const accented = fc
    .tuple(fc.constantFrom(...Object.keys(ACCENTS)), plain)
    .map(([accent, letter]) => `{\\${accent}${/\w/.test(accent) ? ' ' : ''}${letter}}`)
  const special = fc.constantFrom(...Object.keys(LETTERS)).map((word) => `{\\${word}}`)
  const word = fc.string({unit: fc.oneof(plain, accented, special), minLength: 1, maxLength: 4})
  const phrase = (...separators) =>
    fc
      .tuple(word, fc.array(fc.tuple(fc.constantFrom(...separators), word), {maxLength: 3}))
      .map((parts) => parts.flat(2).join(''))
  const entry = fc.tuple(phrase(' ', ' ', '-', ' and '), phrase(' ', ': '))
  const style = compile(readJob('paper').style, {wrap: false})

  test.each(['NFC', 'NFD'])('in names, titles, labels and order: %s', (form) => {
    fc.assert(
      fc.property(fc.array(entry, {minLength: 1, maxLength: 5}), (entries) => {
        const bib = entries
          .map(([author, title], key) => `@book{k${key}, author = {${author}}, title = "${title}"}`)
          .join('\n')
        const {bbl} = style.run({bib: typeset(bib).normalize(form)})
        expect(bbl).toBe(typeset(style.run({bib}).bbl))
      }),
      {seed: 1, numRuns: 300}
    )
  })
})

test.each([
  ['Émile Zola', 'É.~Zola'],
  ['Jean-Éric à Dorn', 'J.-É. à~Dorn'],
  ['Ἀλέξης Παππάς', 'Ἀ.~Παππάς'],
  ['Иван Ильич фон Берг', 'И.~И. фон Берг'],
  ['გიორგი ბერიძე', 'გ.~ბერიძე'],
  ['Ẹ́mi Ọba', 'Ẹ́.~Ọba'],
  ['ʿAlī Nūr', 'A.~Nūr'],
  ['Ann\u2010Li Wu', 'A.-L. Wu'],
  ['A.\u00a0B. Reed', 'A.~B. Reed']
])('abbreviates %s', (name, short) => {
  expect(evaluate('title #1 "{f.~}{vv~}{ll}" format.name$', name)).toBe(short)
})

test.each([
  ['{f.~}{vv~}{ll}{, jj}', '林, 𠮷子', '林𠮷子'],
  ['{vv~}{ll}{, jj}{, f.}', '林 花子', '林 花子'],
  ['{ll}, {f{}}', '김, 하나', '김하나'],
  ['{ff~}{ll}', 'リード, ボー', 'リード ボー'],
  ['{vv~}{ll}', '欧阳 明', '欧阳'],
  ['{v{}}{l{}}', '欧阳 明', '欧'],
  ['{f.}', '欧阳, 小明', '小明']
])('%s keeps the order of %s, and gives no initials', (pattern, name, printed) => {
  expect(evaluate(`title #1 "${pattern}" format.name$`, name)).toBe(printed)
})

test('a style that joins the parts of a name itself keeps that order too', () => {
  const part = (pattern) => `author #1 "${pattern}" format.name$`
  const run = (code) =>
    compile(styleOf(`${code} write$ newline$`).replace('misc', 'article')).run({
      bib: '@article{a, author = {谷, 一郎}}'
    }).bbl
  expect(run(`${part('{f.~}')} ${part('{ll}')} *`)).toBe('谷一郎\n')
  expect(run(`${part('{ll}')} ${part('{ f.}')} *`)).toBe('谷 一郎\n')
})

test.each([
  ['"t" change.case$', 'ÉTÉ: ÉTUDE ΤΗΣ {ÉCOLE}', 'Été: Étude της {ÉCOLE}'],
  ['"u" change.case$', 'straße 5 µm', 'STRASSE 5 µM'],
  ['purify$', '“Łódź” 1–2 Ёж 山', 'Lodz 1  2 Ёж 山'],
  ['#2 text.prefix$', '𠮷q̃x', '𠮷q̃'],
  ['text.length$ int.to.str$', '𠮷q̃{x}', '3'],
  ['#-2 #2 substring$', 'a𠮷q̃z', '𠮷q̃'],
  ['#7 #2 substring$', '𠮷𠮷𠮷q̃q̃q̃a𠮷z', 'a𠮷'],
  ['width$ int.to.str$', 'Éß山', '2181'],
  ['add.period$', '終わり。', '終わり。']
])('%s on %s', (code, title, result) => {
  expect(evaluate(`title ${code}`, title)).toBe(result)
})

describe('characters survive a style that walks a string', () => {
  const title = 'a–Ω山𠮷😀q̃Ẹ́क्षि\ufa19z'
  const turn = 'duplicate$ chr.to.int$ int.to.chr$ swap$ pop$ "|" *'

  test('from the front, through their numbers', () => {
    const walk = `title 's := "" {s empty$ #0 =} {s #1 #1 substring$ ${turn} * s #2 global.max$ substring$ 's :=} while$`
    expect(evaluate(walk, title)).toBe('a|–|Ω|山|𠮷|😀|q̃|Ẹ́|क्|षि|\ufa19|z|')
  })

  test('from the back', () => {
    const walk = `title 's := "" {s empty$ #0 =} {s #-1 #1 substring$ swap$ * s #-2 global.max$ substring$ 's :=} while$`
    expect(evaluate(walk, title)).toBe(title)
  })
})

describe('a style that decodes UTF-8 by hand', () => {
  const size =
    'duplicate$ #240 < {duplicate$ #192 < swap$ #224 < + {"short"} {"three"} if$} {pop$ "four"} if$'
  const decoder = (code, title) =>
    evaluate(`title #1 #1 substring$ chr.to.int$ ${size} pop$ ${code}`, title)

  test('is shown bytes', () => {
    expect(decoder(`title #2 #1 substring$ chr.to.int$ ${size}`, 'a山')).toBe('three')
    expect(decoder('title text.length$ int.to.str$', 'é山𠮷')).toBe('9')
  })

  test.each([
    ['another way round', '#223 swap$ <'],
    ['by a sum', '#100 - #100 #23 + >'],
    ['with a variable', "#224 'i := i - #1 +"],
    ['for one byte', '#229 =']
  ])('is known when it compares %s', (_, test) => {
    const code = `title #1 #1 substring$ chr.to.int$ ${test} {title text.length$} {#0} if$ int.to.str$`
    expect(evaluate(code, '山田')).toBe('6')
  })

  test('is not one that only looks for digits, whatever numbers it has', () => {
    const code = `#200 #224 < #240 > pop$ title #1 #1 substring$ duplicate$ chr.to.int$ #58 < {pop$ "0"} 'skip$ if$`
    expect(evaluate(code, '山田')).toBe('山')
  })

  test('can put them together again', () => {
    const copy = `"" #1 'i := {i #10 <} {title i #1 substring$ chr.to.int$ int.to.chr$ * i #1 + 'i :=} while$`
    expect(decoder(copy, 'é山𠮷')).toBe('é山𠮷')
    expect(decoder('title #1 #4 substring$', '山田')).toBe('山\ufffd')
  })

  test('still has names and case by characters', () => {
    expect(decoder('title #1 "{f} {ll}" format.name$ "u" change.case$', 'Émile Zöla')).toBe(
      'É ZÖLA'
    )
  })
})

describe('is.kanji.str$', () => {
  test.each([
    ['a 潮', '1'],
    ['しお', '1'],
    ['조수', '1'],
    ['Ｔ', '1'],
    ['Été、Чай。', '0']
  ])('of %s is %s, as in upBibTeX', (title, result) => {
    expect(evaluate('title is.kanji.str$ int.to.str$', title)).toBe(result)
  })

  test('leaves the order of names to the style', () => {
    expect(evaluate('title is.kanji.str$ pop$ title #1 "{ff}" format.name$', '林 花子')).toBe('林')
  })

  test('brings upBibTeX’s lengths, punctuation and lists', () => {
    const japanese = (code, title) => evaluate(`title is.kanji.str$ pop$ title ${code}`, title)
    expect(japanese('text.length$ int.to.str$', '谷a')).toBe('4')
    expect(japanese('#4 text.prefix$', '谷一郎')).toBe('谷一')
    expect(japanese('purify$', '「ボー・リード」!')).toBe('「ボー・リード」')
    expect(japanese('num.names$ int.to.str$', '林、森，{谷、川} and 山')).toBe('4')
  })

  test('may be defined by a style, and is unknown in exact mode', () => {
    const own = styleOf('is.kanji.str$ write$ newline$', ' FUNCTION {is.kanji.str$} {"own"}')
    expect(compile(own).run({bib: '@misc{a,}'})).toMatchObject({bbl: 'own\n', messages: []})
    expect(() => evaluate('title is.kanji.str$', '', {exact: true})).toThrow(/unknown function/)
  })
})

test('counting past ASCII gives no character, as in BibTeX', () => {
  expect(() => evaluate('#200 int.to.chr$')).toThrow(/200 isn't valid ASCII/)
})

test('a variable that overflows is cut between characters', () => {
  const style = compile(styleOf(`title 'label := label write$ newline$`))
  const {bbl, messages} = style.run({bib: `@misc{a, title = {x${'𠮷'.repeat(600)}}}`})
  expect(bbl).toBe(`x${'𠮷'.repeat(499)}\n`)
  expect(messages).toMatchObject([{ruleId: 'long-string'}])
})

test('names of other scripts sort by their letters', () => {
  const names = ['Zorn', 'Αβάς', 'Άλφα', 'Βήτα', 'Егоров', 'Ёлкин', 'Жуков', '佐藤', '山田']
  const bib = names.toReversed().map((name) => `@book{${name}, author = {${name}}}\n`)
  expect(compile(readJob('paper').style).run({bib}).keys).toEqual(names)
})

test('a link keeps its spelling', () => {
  const style = 'ENTRY {url} {} {} FUNCTION {misc} {url write$ newline$} READ ITERATE {misc}'
  const url = 'https://example.org/e\u0301'
  expect(compile(style).run({bib: `@misc{a, url = {${url}}}`}).bbl).toBe(`${url}\n`)
})

test('a style may have any encoding, line ending and space', () => {
  const text =
    'ENTRY {title} {} {}\nFUNCTION {misc} { "é x" write$ % note\n newline$ }\nREAD\nITERATE {misc}\n'
  const forms = [
    `\ufeff${text.replaceAll('\n', '\r\n')}`,
    text.replaceAll('\n', '\r').replace(/ (?!x)/g, '\u00a0'),
    Buffer.from(text, 'latin1'),
    Buffer.from(`\ufeff${text}`, 'utf16le')
  ]
  for (const form of forms) {
    expect(compile(form).run({bib: '@misc{a,}'})).toMatchObject({bbl: 'é x\n', messages: []})
  }
})

test.each([
  ['Ada ĸA Reed', 'ĸA'],
  ['Ada ℂa Reed', '']
])('a letter with no other case still has its own: %s', (name, von) => {
  expect(evaluate('title #1 "{vv}" format.name$', name)).toBe(von)
})
