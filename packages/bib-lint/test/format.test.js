import {bibFormat} from 'bib-lint'
import {createQuickFormatter} from 'bib-lint/format'
import {fromBib} from 'bib-parse'
import {describe, expect, test} from 'vitest'
import {format, process} from './helpers.js'

test('fields are aligned and ordered, and values keep their delimiters', () => {
  const typed = `@STRING ( pub="P" )
@string{b=pub#1}


@Book{Key,Zed=1,YEAR=2001,title="A
 B",author={Q}#pub,title={again}} @misc{b}`
  expect(format(typed)).toBe(`@string(pub = "P")
@string{b = pub # 1}

@book{Key,
  author = {Q} # pub,
  title  = "A
            B",
  title  = {again},
  year   = 2001,
  zed    = 1,
}

@misc{b,
}
`)
})

test('the layout can be set', () => {
  const options = {indent: 'tab', align: false, trailingComma: false, fieldOrder: ['YEAR']}
  expect(format('@misc{a, title = {T}, year = 1}', options)).toBe(
    '@misc{a,\n\tyear = 1,\n\ttitle = {T}\n}\n'
  )
  expect(format('@misc{a, year = 1, note = 2}', {fieldOrder: false})).toBe(
    '@misc{a,\n  year = 1,\n  note = 2,\n}\n'
  )
  expect(() => format('', {indent: -1})).toThrow('`indent` must be')
  expect(() => format('', {tabs: true})).toThrow('Unknown format option `tabs`')
})

test('comments stay where they were, and hold the fields in their order', () => {
  const typed =
    '% Head\n\n\n% About a\n@misc{a, year = 1, % old\n%note = {x},\ntitle = {T}} % end\nProse.'
  expect(format(typed)).toBe(
    '% Head\n\n% About a\n@misc{a,\n  year  = 1, % old\n  %note = {x},\n  title = {T},\n} % end\n\nProse.\n'
  )
})

test('line endings and a byte order mark are kept', () => {
  expect(format('\uFEFF@misc{a, year = 1}\r\n')).toBe('\uFEFF@misc{a,\r\n  year = 1,\r\n}\r\n')
  expect(format('@misc{a, year = 1}\r')).toBe('@misc{a,\r  year = 1,\r}\r')
})

test('an item with a fault stays as it was typed', () => {
  const broken = '@Book{a,\ntitle={An {open brace},\nyear=1\n}'
  expect(format(`${broken}\n@misc{b,year=1}`)).toBe(`${broken}\n\n@misc{b,\n  year = 1,\n}\n`)
})

test('text with no BibTeX in it stays as it is', () => {
  expect(format('\n# Notes\n@ada wrote this.\n\n\n')).toBe('\n# Notes\n@ada wrote this.\n\n\n')
})

test('a file in another format is left alone, with an error', () => {
  const {value, messages} = process('TY  - JOUR\nER  - \n\n\n', bibFormat)
  expect(value).toBe('TY  - JOUR\nER  - \n\n\n')
  expect(messages).toMatchObject([
    {ruleId: 'not-formatted', fatal: true, reason: expect.stringContaining('RIS')}
  ])
})

test('a long conflict is not formatted, whole or in pieces', () => {
  const side = '@misc{a,year=1}\n\n'.repeat(2000)
  const text = `<<<<<<< ours\n${side}=======\n${side}>>>>>>> theirs\n`
  expect(createQuickFormatter()(text)).toBeUndefined()
  expect(format(text) === text).toBe(true)
})

describe('sorting', () => {
  const outline = (text, sort = true) =>
    fromBib(format(text, {sort}))
      .children.filter(({type}) => type !== 'text')
      .map((node) => node.key ?? node.children?.[0].name ?? node.value.trim())
      .join(' ')

  test('goes by key, with numbers as numbers, or by fields', () => {
    const bib = `@misc{b10, author = {Zo{\\"e} {\\'A}lvarez}, year = 2001} @misc{B9, author = {Ada Berg}, date = {2003-01}}
      @misc{a, author = {Cole, Al}, year = 2003}`
    expect(outline(bib)).toBe('a B9 b10')
    expect(outline(bib, ['author'])).toBe('b10 B9 a')
    expect(outline(bib, ['-year', 'author'])).toBe('B9 a b10')
  })

  test('moves comments with their entries, and leaves the head and the foot', () => {
    expect(outline('% coding: utf-8\n@misc{z,}\n% y?\n@misc{y,} % y!\n@comment{foot}')).toBe(
      'coding: utf-8 y? y y! z foot'
    )
  })

  test('puts macros before their uses and parents after their children', () => {
    const bib =
      '@misc{z, crossref = {B}} @string{m = "M"} @misc{y, note = m} @misc{b, crossref = {a}} @misc{a,}'
    expect(outline(bib)).toBe('m y z b a')
  })

  test('moves nothing past a redefinition or a disable comment', () => {
    expect(
      outline('@string{m = "1"} @misc{z, note = m} @misc{y,} @string{m = "2"} @misc{a, note = m}')
    ).toBe('m y z m a')
    expect(outline('@misc{z,}\n\n% bib-lint-disable\n\n@misc{b,} @misc{a,}')).toBe(
      'z bib-lint-disable a b'
    )
  })

  test('keeps the first of a repeated key first', () => {
    expect(outline('@misc{A, year = 2} @misc{a, year = 1}', ['year'])).toBe('A a')
  })
})
