// All items here are invented. test/conformance/csl-json compares the conversion with pandoc's.
import {toDatabase} from 'bib-parse'
import {fromCsl, isCsl} from 'bib-parse/csl'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {parse} from 'yaml'

const parseYaml = (text) => parse(text, {schema: 'failsafe'})
const entryOf = (item) => fromCsl(JSON.stringify([{id: 'k', type: 'book', ...item}])).get('k')
const keysOf = ({entries}) => entries.map(({key}) => key).join(' ')
const placesOf = ({messages}) =>
  messages.map(({ruleId, line, column}) => `${ruleId} ${line}:${column}`)

describe('values', () => {
  test.each([
    ['5% & $3 #1 a_b', String.raw`5\% \& \$3 \#1 a\_b`],
    ['\\x {y} a--b', String.raw`{\textbackslash}x {\textbraceleft}y{\textbraceright} a-{}-b`],
    ['Of DNA in Oslo', 'Of {DNA} in {Oslo}'],
    [
      'pH of <i>Zostera</i> and CO<sub>2</sub>',
      String.raw`{pH} of \textit{{Zostera}} and {CO}\textsubscript{2}`
    ],
    ['On <span class="nocase">de la mer</span>', 'On {de la mer}'],
    ['<i>open <q>', String.raw`{\textless}{}i{\textgreater}open {\textless}{}q{\textgreater}`],
    ["\"It's\" 'so'", '“{It}’s” ‘so’'],
    ['a *b* c', 'a *b* c']
  ])('the title %s', (title, tex) => expect(entryOf({title}).get('title')).toBe(tex))

  test.each([
    [{family: 'Wit', given: 'Piet', 'non-dropping-particle': 'de'}, 'de Wit, Piet'],
    [{family: 'Arc', given: 'Jo', 'non-dropping-particle': "d'"}, 'd’Arc, Jo'],
    [{family: 'Thal', given: 'Uwe', 'dropping-particle': 'von'}, 'Thal, Uwe von'],
    [{family: 'Hill', given: 'Al', suffix: 'Jr.'}, 'Hill, Jr., Al'],
    [{family: 'Rock and Roll, Inc', given: 'A'}, 'Rock {and} Roll{,} Inc, A'],
    [{literal: 'Fen and Field'}, '{Fen and Field}'],
    [{family: 'Fen Office'}, '{Fen Office}'],
    [{literal: 'others'}, 'others']
  ])('the name %j', (name, tex) => expect(entryOf({author: [name]}).get('author')).toBe(tex))

  test.each([
    [{'date-parts': [[2019, 3, 4]]}, '2019-03-04'],
    [{'date-parts': [['2019', '3']]}, '2019-03'],
    [{'date-parts': [[2019], [2021]]}, '2019/2021'],
    [{'date-parts': [[2019], [0]]}, '2019/'],
    [{'date-parts': [[2019]], season: 2}, '2019-22'],
    [{'date-parts': [[-44]]}, '-0043'],
    [{'date-parts': [[null]]}, undefined],
    [{literal: 'in press'}, 'in press'],
    [{raw: '2019-03'}, '2019-03'],
    [[{year: 2019, month: 3}], '2019-03'],
    [2019, '2019']
  ])('the date %j', (issued, date) => {
    expect(entryOf({issued}).get('date')).toBe(date)
    expect(entryOf({issued}).messages).toEqual([])
  })

  test('what Zotero exports', () => {
    const note = 'Publisher: Fen Press\nDOI: 10.5555/a_b\narXiv:2001.00001 [cs]\nSigned copy'
    const id = 'http://zotero.org/users/1/items/A'
    const database = fromCsl([
      {id, 'citation-key': 'k', type: 'article', number: 'arXiv:2001.00001', note}
    ])
    expect(database.get(id).key).toBe('k')
    expect(Object.fromEntries(database.get('k').fields)).toMatchObject({
      publisher: 'Fen Press',
      doi: '10.5555/a_b',
      eprint: '2001.00001',
      note: 'Signed copy'
    })
  })

  test('any text gives BibTeX that reads back the same', () => {
    const text = fc.string({
      unit: fc.constantFrom(...'a B\\{}%"\n@,-', '<i>', '</i>', '<span class="nocase">', '</span>')
    })
    fc.assert(
      fc.property(text, (value) => {
        const entry = entryOf({
          title: value,
          URL: value,
          page: value,
          author: [{family: value, given: 'A'}]
        })
        const again = toDatabase(entry.source)
        expect(again.messages).toEqual([])
        expect(again.get('k').fields).toEqual(entry.fields)
      }),
      {seed: 1, numRuns: 300}
    )
  })
})

describe('a broken item costs only itself', () => {
  const [a, c] = ['{"id": "a", "author": [{"family": "A"}]}', '{"id": "c"}']

  test.each([
    ['{"id": "b", "title": "x",}', 'invalid-json 3:1'],
    ['{"id": "b", "title": "x}', 'invalid-json 3:1'],
    ['{"id": "b", "author": [{"family": "B"}]', 'invalid-json 3:1'],
    ['{"title": "x"}', 'missing-key 3:1'],
    ['{"title": "x", "id": "b c"}', 'invalid-key 3:17'],
    ['null', 'invalid-json 3:1']
  ])('%s', (broken, place) => {
    const database = fromCsl({path: 'refs.json', value: `[\n${a},\n${broken},\n${c}\n]`})
    expect(keysOf(database)).toBe('a c')
    expect(placesOf(database)).toEqual([place])
    expect(database.fileMessages).toMatchObject([{file: 'refs.json', fatal: true}])
  })

  test('a bad variable costs only itself, and is the entry’s own fault', () => {
    const database = fromCsl(
      '[{"id": "a", "title": "T",\n "type": "boko",\n "issued": {"date-parts": [[2019, 44]]}}]'
    )
    expect(placesOf(database)).toEqual(['unknown-type 2:3', 'invalid-variable 3:3'])
    expect(database.messages[0].reason).toContain('did you mean `book`')
    expect(database.fileMessages).toEqual([])
    expect(database.get('a').get('title')).toBe('T')
  })

  test('in YAML', () => {
    const database = fromCsl('references:\n- id: a\n- id: b\n  title: x: y\n- id: c\n', {parseYaml})
    expect([keysOf(database), placesOf(database)]).toEqual(['a c', ['invalid-yaml 3:1']])
  })

  test.each([
    ['[]', 'empty-file 1:1'],
    ['@book{a, title = {T}}', 'invalid-json 1:1']
  ])('a file of %s has a message', (value, place) => {
    expect(placesOf(fromCsl({path: 'refs.json', value}))[0]).toBe(place)
  })
})

describe('inputs', () => {
  test.each([
    '{"id": "a"}',
    '{"references": [{"id": "a"}]}',
    '{"config": {"id": "x"}, "items": [{"id": "a"}]}',
    '\uFEFF[{"id": "a"}]'
  ])('%s', (text) => {
    const database = fromCsl(new TextEncoder().encode(text))
    expect([keysOf(database), placesOf(database)]).toEqual(['a', []])
  })

  test('front matter, with places in the page and pandoc’s Markdown', () => {
    const yaml =
      'tags:\n- x\nreferences:\n  - id: a\n    title: On *Zostera* [de]{.nocase} A* and B*\n    version: 1.10\n\n  - id: b\nlang: en'
    const database = fromCsl(yaml, {path: 'page.md', line: 2, parseYaml})
    expect(database.get('a').get('title')).toBe(
      String.raw`On \textit{{Zostera}} {de} {A}* and {B}*`
    )
    expect(database.get('a').get('version')).toBe('1.10')
    expect(database.entries.map(({position}) => [position.start.line, position.end.line])).toEqual([
      [5, 7],
      [9, 9]
    ])
  })

  test('a parsed date', () => {
    expect(
      fromCsl([{id: 'a', issued: new Date('2019-03-04')}])
        .get('a')
        .get('date')
    ).toBe('2019-03-04')
  })

  test('joins with BibTeX, and a repeated key is reported', () => {
    const joined = toDatabase([
      fromCsl({path: 'a.json', value: '[\n{"id": "a"}]'}),
      '@misc{A,} @misc{b,}'
    ])
    expect(keysOf(joined)).toBe('a b')
    expect(joined.messages[0].reason).toContain('a.json:2')
  })

  test('YAML needs a parser, and a large file is refused', () => {
    expect(() => fromCsl('- id: a')).toThrow(/parseYaml/)
    expect(placesOf(fromCsl('[{"id": "a"}]', {limits: {fileSize: 3}}))).toEqual([
      'limit-file-size 1:1'
    ])
  })

  test.each([
    [{path: 'refs.JSON'}, true],
    [{path: 'refs.yml'}, true],
    [{path: 'refs.bib', value: '[{"id": "a"}]'}, false],
    [{value: ' [ {"id": "a"}]'}, true],
    [{value: '---\nreferences:\n- id: a'}, true],
    [{value: '@misc{a, note = {\n- id: a}}'}, false]
  ])('isCsl(%j)', (source, expected) => expect(isCsl(source)).toBe(expected))
})
