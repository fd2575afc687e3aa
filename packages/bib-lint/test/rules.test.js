import {rules} from 'bib-lint'
import {describe, expect, test} from 'vitest'
import {fix, lint} from './helpers.js'

const only = (id, options = {}) => ({preset: 'none', rules: {[id]: options}})
const definitions = Object.values(rules).map((rule) => rule.definition)

describe.each(definitions.filter(({example}) => example))(
  'the example of $id',
  ({id, example, fixable}) => {
    const options = only(id, example.options)
    test('is reported when bad, and only then', () => {
      expect(new Set(lint(example.bad, options).map(({ruleId}) => ruleId))).toEqual(new Set([id]))
      expect(lint(example.good, options)).toEqual([])
    })
    test(fixable ? 'is mended' : 'is not changed', () => {
      expect(fix(example.bad, options)).toBe(fixable ? example.good : example.bad)
    })
  }
)

/** For each rule and field: values that pass, that are only reported, and that are mended. */
const VALUES = [
  [
    'names',
    'author',
    {
      pass: [
        'Quill, Ada and Smith, Jr., Tom',
        'Brinch Hansen, Per',
        '{Barnes & Noble, Inc., et al.}',
        'Van Rossum, Guido J.',
        'Mac\\-Donald, Ada',
        'M\\"uller, Jo',
        'Ortega Ríos, Eva Luisa',
        'García Márquez, Gabriel José and Quill, Ada'
      ],
      report: [
        'Quill, A., Fischer, U.',
        'Ada B. Quill, Uwe Fischer',
        'Deep Field III',
        'Ada Quill, Uwe Fischer and Min Zhou',
        "Ren\\{'e} Roux",
        'Quill A, Fischer U, Zhou M',
        'Quill \\& Fischer',
        'Quill, Ada,'
      ],
      mend: {
        'A. Quill, U. Fischer, and M. Zhou': 'A. Quill and U. Fischer and M. Zhou',
        'Quill, A.; Fischer, U.': 'Quill, A. and Fischer, U.',
        'Ada Quill, Uwe Fischer, Min Zhou et al.':
          'Ada Quill and Uwe Fischer and Min Zhou and others',
        'Quill, Ada; Fischer, Uwe': 'Quill, Ada and Fischer, Uwe',
        'A.\\,B. Quill': 'A.~B. Quill',
        'Ana Pe\\~na and \\v{S}tefan Roux': 'Ana Pe{\\~n}a and {\\v{S}}tefan Roux',
        '\\TUG\\ Board': '\\TUG{} Board',
        'T. Reed, III': 'Reed, III, T.',
        'Quill, Ada, et al': 'Quill, Ada and others',
        'Ada Quill and and Min Zhou and ': 'Ada Quill and Min Zhou '
      }
    }
  ],
  [
    'title-capitals',
    'title',
    {
      pass: [
        'Title Case With Jean-Luc',
        'On {DNA} and {$O(n)$}',
        'ALL IN CAPITALS',
        'See \\url{http://a.org/FAQ}',
        '\\emph{DNA} $x$'
      ],
      report: ['An $O(n)$ bound', 'Using \\LaTeX'],
      mend: {"McCarthy's 3D CO2-maps $N$": "{McCarthy}'s {3D} {CO2}-maps $N$"}
    }
  ],
  [
    'page-range',
    'pages',
    {
      pass: [
        '7',
        '1-9',
        'iv-ix',
        '1123--9',
        'e1--e9',
        '12:1--12:9',
        '3-1--3-9',
        'xii + 300',
        '??--??'
      ],
      report: ['19--11', '19-11'],
      mend: {'1-2, 5–9': '1--2, 5--9', 'S1 --- S9': 'S1--S9'}
    }
  ],
  [
    'year',
    'year',
    {
      pass: [
        '2020a',
        '1968--90',
        '19xx',
        '{\\noopsort{b}}1981',
        'in press',
        '1987--date',
        '1994 (to appear)'
      ],
      report: ['21', '2O21', '2921', 'May 2021', '2021-06-14']
    }
  ],
  ['month', 'month', {pass: ['Spring', 'décembre', 'May/June'], report: ['13']}],
  [
    'date',
    'date',
    {
      pass: ['2021', '2021-06/2022', '1850~', '../1997'],
      report: ['01/02/2021', '2021-02-30', '2022/2021'],
      mend: {'2021.6.4': '2021-06-04'}
    }
  ],
  [
    'doi',
    'doi',
    {
      pass: ['10.5555/a\\_b<c>', 'https://doi.org/10.5555/a'],
      report: ['doi:10.5555/a', '10.5555/a b', 'https://example.org/a', '10.5555']
    }
  ],
  [
    'url',
    'url',
    {
      pass: ['https://a.org/b%20c', 'ftp://a.org;\n http://b.org', 'mailto:a@b.org'],
      report: ['https://a.org/b c', '\\url{https://a.org}', 'http:/a.org', 'javascript:x', 'a.org']
    }
  ],
  [
    'isbn',
    'isbn',
    {
      pass: [
        '0-00-000006-X (paperback), 978-0-00-000000-2',
        '978 0 00 000000 2',
        '0-00-000000-1 (invalid)'
      ],
      report: ['0-00-000000-1', '0-00-000006-X, 978-0-00-00000', 'none']
    }
  ],
  [
    'issn',
    'issn',
    {pass: ['0000-0019 (print), 0000-006X', '00000019'], report: ['0000-001', '0000-0010']}
  ],
  [
    'unescaped-character',
    'note',
    {
      pass: [
        '\\& \\% $a_b$$c_d$ \\(a_b\\)',
        '\\url{a_b#c} \\verb|a_b| http://a.org/b_c?d&e',
        '\\href{http://a.org/%20}{x}',
        'R&amp;D'
      ],
      report: ['$a_b'],
      mend: {'C# \\\\& a_b \\url{c_d} $e_f$': 'C\\# \\\\\\& a\\_b \\url{c_d} $e_f$'}
    }
  ],
  [
    'unbalanced-math',
    'title',
    {
      pass: ['$a$ \\$ $$b$$ \\(c\\)', '\\url{http://a.org/$}', '\\\\(a)'],
      report: ['$a$ $', '\\(a', 'a\\)']
    }
  ],
  [
    'html',
    'title',
    {
      pass: ['$a<b$ and $c>d$', 'The <p> element', '\\url{http://a.org?b&amp;c}'],
      report: ['<a href="http://a.org">x</a>'],
      mend: {'<b>$x$</b> http://a.org?b&amp;c': '\\textbf{$x$} http://a.org?b&amp;c'}
    }
  ],
  [
    'mojibake',
    'title',
    {
      pass: ['„Maß“ und «\u00a0café\u00a0»', 'SÃO PAULO', 'http://a.org/Ã©'],
      report: ['Caf\uFFFD'],
      mend: {'Å\x81Ã³dÅº â€” MÃƒÂ¼ller': 'Łódź — Müller'}
    }
  ]
]

describe.each(VALUES)('%s', (id, name, {pass, report, mend = {}}) => {
  const bib = (value) => `@article{a, ${name} = {${value}}}`
  test.each(pass)('passes %j', (value) => expect(lint(bib(value), only(id))).toEqual([]))
  test.each(report)('reports and leaves %j', (value) => {
    expect(lint(bib(value), only(id))).toMatchObject([{ruleId: id, entry: 'a', source: 'bib-lint'}])
    expect(fix(bib(value), only(id))).toBe(bib(value))
  })
  for (const [value, mended] of Object.entries(mend)) {
    test(`mends ${JSON.stringify(value)}`, () =>
      expect(fix(bib(value), only(id))).toBe(bib(mended)))
  }
})

test.each([
  ['duplicate-key', 1, '@misc{a,} @misc{b, ids = {A}}'],
  ['duplicate-field', 1, '@misc{a, note = {x}, NOTE = {y}}'],
  [
    'duplicate-work',
    1,
    '@misc{a, doi = {10.5555/A\\_b}} @misc{b, url = {https://doi.org/10.5555/a_b}}'
  ],
  [
    'duplicate-work',
    1,
    '@misc{a, author = {M{\\"u}ller, J.}, title = {T!}, year = 1} @misc{b, author = {Jo Müller}, title = {t}}'
  ],
  [
    'duplicate-work',
    0,
    '@book{a, author = {A B}, title = {T}, year = 1} @book{b, author = {A B}, title = {T}, year = 2}'
  ],
  [
    'duplicate-work',
    0,
    '@book{a, title = {T}, doi = {10.5555/a}} @incollection{b, title = {U}, doi = {10.5555/a}}'
  ],
  ['required-fields', 1, '@book{a, editor = {E}, title = { }, publisher = {P}, year = 1}'],
  [
    'required-fields',
    0,
    '@incollection{a, author = {A}, title = {T}, crossref = {b}} @collection{b, editor = {E}, title = {B}, date = 2001}'
  ],
  ['required-fields', 0, '@book{a, title = {An {open brace},\n year = 1\n}'],
  ['required-fields', 1, '@misc{a, url = {u}} @misc{b,}', {types: {misc: ['doi/url']}}],
  ['unknown-type', 0, '@Software{a,} @mine{b,}', {allow: ['Mine']}],
  ['misspelt-field', 0, '@misc{a, xtitle = 1, zmnumber = 1, mine = 1, note = 1, notes = 1}'],
  ['misspelt-field', 1, '@misc{a, mine = 1, yours = 1}', {unknown: true, allow: ['mine']}],
  ['undefined-macro', 1, '@misc{a, x = late, y = late, z = jacm # jan} @string{late = "x"}'],
  ['unused-macro', 0, '@string{a = "x"} @string{b = a} @preamble{b} @misc{k,}'],
  ['macro-length', 1, `@string{m = "xx"}${'@string{m = m # m}'.repeat(40)}`],
  ['crossref', 2, '@misc{a, crossref = {B}} @misc{b, crossref = {a}} @misc{c, crossref = {a}}'],
  ['crossref', 1, '@misc{a, xdata = {x, y}} @xdata{x,}'],
  ['crossref-order', 1, '@misc{a, crossref = {b}} @misc{b, crossref = {c}} @misc{c,}'],
  ['page-range', 0, '@misc{a, date = 2001, pages = {1–9}}'],
  ['page-range', 1, '@misc{a, pages = {1-9}}', {twoHyphens: true}],
  ['unknown-key', 1, '@misc{a, ids = {b}}', {citations: [{key: 'A'}, {key: 'b'}, {key: 'c'}]}],
  ['month', 0, '@string{sept = "S"} @misc{a, month = sept} @misc{b, month = jun # "~1"}'],
  ['date', 1, '@misc{a, year = 2001, date = {2002-01}}'],
  ['doi', 1, '@misc{a, doi = {https://doi.org/10.5555/a}}', {allowUrl: false}],
  [
    'title-capitals',
    1,
    '@misc{a, title = {On Bayes}} @book{b, title = {On DNA}}',
    {words: ['Bayes']}
  ],
  [
    'unescaped-character',
    1,
    '@string{j = "A & B"} @string{u = "a_b"} @misc{a, journal = j, url = u, abstract = {&}}'
  ],
  ['unbalanced-math', 0, '@misc{a, title = "$a" # "b$"}'],
  ['portable-comments', 2, '% a@b\n@comment{@misc{a,}}'],
  [
    'uncited-entry',
    1,
    '@misc{a, ids = {z}, crossref = {b}} @misc{b, note = {\\cite{c}}} @misc{c,} @misc{d,}',
    {cited: ['Z']}
  ],
  ['encoding', 1, {value: Buffer.concat([Buffer.from('% é\n'), Buffer.from('% é\n', 'latin1')])}]
])('%s gives %i for case %#', (id, count, bib, options) => {
  expect(lint(bib, only(id, options))).toHaveLength(count)
})

test('a message points into the value, and says what to write', () => {
  const [message] = lint('@misc{a,\r\n title = {One\r\n  two & three}}')
  expect(message).toMatchObject({
    line: 3,
    column: 7,
    reason: 'LaTeX cannot print a bare `&`; write `\\&`'
  })
})

test('a fix that would break a value or its encoding is not made', () => {
  const quoted = '@misc{a, title = "&quot;T&quot;"}'
  expect(fix(quoted)).toBe(quoted)
  const value = Buffer.from('@misc{a, title = {\xe9 &alpha;}}', 'latin1')
  expect(Buffer.from(fix({value}))).toEqual(value)
})
