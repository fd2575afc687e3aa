// Front matter is found wherever a host has put it.
import remarkFrontmatter from 'remark-frontmatter'
import remarkMdxFrontmatter from 'remark-mdx-frontmatter'
import {expect, test} from 'vitest'
import {folderWith, render} from './helpers.js'

const source = '---\ntitle: T\nstyle: alpha\ncitations: 3\n---\n\n[@lind] [@nothing]\n'
const dropYaml = () => (tree) => void tree.children.shift()

test.each([
  ['behind another plugin’s export', source, {}, [remarkFrontmatter, remarkMdxFrontmatter]],
  ['taken out of the tree', source, {}, [remarkFrontmatter, dropYaml]],
  ['cut off before parsing', '[@lind] [@nothing]', {}, []],
  ['cut off and stripped by a schema', '\n[@lind] [@nothing]\n', {frontmatter: {title: 'T'}}, []]
])('%s', (_, value, data, before) => {
  const cwd = folderWith({'page.md': source})
  const page = render({cwd, path: 'page.md', value, data}, {printMessages: false}, {before})
  expect(page.texts('.citation')[0]).toBe('[Lin98]')
  expect(page.file.messages.map(({ruleId, line}) => [ruleId, line])).toEqual([
    ['invalid-option', 4],
    ['unknown-key', 7]
  ])
})

test('is not taken from a file that the text is not from', () => {
  const cwd = folderWith({'page.md': source})
  expect(render({cwd, path: 'page.md', value: 'Other [@lind]'}).text).toBe('Other [1]')
})

test('is not what the parser prints as a rule and a heading', () => {
  expect(render(source).texts('.citation')[0]).toBe('[1]')
})

test.each([
  [{citationLanguage: 'de'}, '', 'und', []],
  [{citationLanguage: 'auto'}, 'lang: fr-CA', 'et', []],
  [{citationLanguage: 'auto'}, '', 'and', []],
  [{}, 'lang: fr', 'and', []],
  [{citationWords: {and: '&'}}, '', '&', []],
  [{}, 'citationLanguage: tlh', 'and', ['unknown-language']],
  [{}, 'citationWords: {und: x}', 'and', ['invalid-option']]
])('under %j, the front matter %j joins names with %j', (options, matter, and, rules) => {
  const bibliographyText = '@misc{a, author = {Ann Ash and Bo Birch}, title = {T}, year = 2000}'
  const page = render(
    `---\n${matter}\n---\n@a`,
    {bibliography: undefined, bibliographyText, ...options},
    {before: [remarkFrontmatter]}
  )
  expect(page).toMatchObject({text: `Ash ${and} Birch [1]`, rules})
})

test('pandoc’s `references` are entries, which win over the database’s', () => {
  const value = `---
references:
- id: lind
  type: book
  title: 5% & more
  author: [{family: Quill, given: Ada}]
- type: book
---
[@lind; @oka]`
  const page = render({path: 'page.md', value}, {}, {before: [remarkFrontmatter]})
  expect(page.keys).toEqual(['lind', 'oka'])
  expect(page.texts('.bib-entry')[0]).toContain('Ada Quill. 5% & more')
  expect(page.file.messages).toMatchObject([{file: 'page.md', line: 7}, {ruleId: 'duplicate-key'}])
})

test('`references` that are links are the site’s own affair', () => {
  const value = '---\nreferences: [https://example.org]\n---\n[@lind]'
  expect(render(value, {}, {before: [remarkFrontmatter]}).rules).toEqual([])
})

test.each([
  ['refs.json', '[{"id": "q", "type": "book", "title": "Margins"}]'],
  ['refs.yaml', 'references:\n- {id: q, type: book, title: Margins}']
])('%s is a bibliography', (bibliography, text) => {
  const page = render({cwd: folderWith({[bibliography]: text}), value: '[@q]'}, {bibliography})
  expect(page.texts('.bib-entry')[0]).toContain('Margins')
})
