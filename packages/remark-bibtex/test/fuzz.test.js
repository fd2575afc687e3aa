import fc from 'fast-check'
import remarkBibtex from 'remark-bibtex'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {brokenLinks, render, withKeys} from './helpers.js'

const settings = {seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 200)}

function textOf(pieces) {
  return fc
    .array(fc.constantFrom(...pieces), {maxLength: 24, size: 'max'})
    .map((parts) => parts.join(''))
}

const plainPieces = [
  '[',
  ']',
  '![',
  ';',
  ',',
  ' ',
  '\n',
  '\n\n',
  '*',
  '_',
  '`',
  '-',
  '\\',
  '{',
  '}',
  '(u)',
  'x',
  '> ',
  '\t',
  ':',
  '|',
  '&amp;',
  '[x]: /u\n'
]
const markdown = textOf([
  ...plainPieces,
  '@',
  '@a',
  '@b',
  '@no',
  '@{',
  '[@a',
  '[-@b]',
  '\\cite',
  '\\citet[',
  '{a}',
  '\\nocite{b}',
  '[^ref]',
  '[^1]',
  '\n\n[^1]: ',
  '::: {#refs}',
  '## ',
  '~',
  '"'
])
const mode = fc.constantFrom('numeric', 'superscript', 'author-year', 'label')

test('no Markdown throws, leaks a node of the parser, or breaks a link', () => {
  fc.assert(
    fc.property(markdown, mode, fc.boolean(), (source, citations, gfm) => {
      const options = {...withKeys('a', 'b'), citations, sectionBibliographies: 2}
      const page = render(source, options, {before: gfm ? [remarkGfm] : []})
      expect(page.all('div, a a')).toEqual([])
      expect(brokenLinks(page).filter((fault) => /: (?:ref|cite)/.test(fault))).toEqual([])
    }),
    settings
  )
})

test('Markdown with no at-sign parses as it does without the plugin', () => {
  const plain = unified().use(remarkParse).use(remarkGfm).use(remarkDirective)
  const citing = plain().use(remarkBibtex)
  fc.assert(
    fc.property(textOf(plainPieces), (source) => {
      expect(citing.parse(source)).toEqual(plain.parse(source))
    }),
    settings
  )
})

test('the transform does not change which keys a printed page cites', () => {
  const processor = unified()
    .use(remarkParse)
    .use(remarkBibtex, withKeys('a', 'b'))
    .use(remarkStringify)
  const keys = (source) => processor.processSync(source).data.bibtex.entries.map(({key}) => key)
  fc.assert(
    fc.property(markdown, (source) => {
      expect(keys(String(processor.processSync(source)))).toEqual(
        keys(processor.stringify(processor.parse(source)))
      )
    }),
    settings
  )
})

test('no key, note or field yields a script, an event attribute or a javascript: link', () => {
  const hostile = textOf([
    '<script>',
    '"',
    "'",
    ' onclick=x',
    'javascript:x',
    ' ',
    '\\href{javascript:x}{x}',
    '\\url{data:x}',
    '$\\href{javascript:x}{x}$',
    '10.1/',
    'https://',
    '<img src=x onerror=x>',
    '&',
    '%',
    '\ud800'
  ])
  fc.assert(
    fc.property(hostile, hostile, (key, value) => {
      const fields = ['author', 'title', 'year', 'url', 'doi', 'eprint', 'abstract'].map(
        (name) => `${name} = {${value}}`
      )
      const safeKey = `k${key.replace(/[\s{}]/g, '')}`
      const list = 'group: year\nsource: true\nabstract: true\nhighlight: x'
      const page = render(
        `[@{${safeKey}}; @{x${safeKey}}] \\citet[{${value}}]{a}\n\n\`\`\`bibliography\n${list}\n\`\`\``,
        {
          bibliographyText: `@misc{a, ${fields}}\n@misc{${safeKey}, ${fields}}`,
          bibliographyLinks: true,
          style: 'plain'
        }
      )
      for (const {tagName, properties} of page.all('*')) {
        expect(tagName).not.toMatch(/script$|img/)
        expect(Object.keys(properties).join(' ')).not.toMatch(/\bon/)
        expect(properties.href ?? '').not.toMatch(/^\s*(?:javascript|data):/i)
      }
    }),
    {...settings, numRuns: settings.numRuns / 4}
  )
})

test.each([
  ['nested groups', `${'[@a '.repeat(300)}${']'.repeat(300)}`],
  [
    'a chain of footnotes',
    `[^0]\n\n${Array.from({length: 1000}, (_, index) => `[^${index}]: [@a][^${index + 1}]\n`).join('')}`
  ]
])('%s do not overflow the stack', (_, source) => {
  expect(render(source, withKeys('a'), {before: [remarkGfm]}).keys).toEqual(['a'])
})
