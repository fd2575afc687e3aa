// The packages together, in each of their four pipelines.
import bblToHast from 'bbl-to-hast'
import bibLint from 'bib-lint'
import bibParse, {bibStringify} from 'bib-parse'
import {getStyle} from 'bst-styles'
import bstVm from 'bst-vm'
import rehypeStringify from 'rehype-stringify'
import remarkBibtex from 'remark-bibtex'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'

const BIB = String.raw`@book{invented,
  author = {M{\"u}ller, Ada}, title = {Margins}, publisher = {Harbour}, year = 2001
}`
const ENTRY = '<span class="bib-entry">Ada Müller. <em>Margins</em>. Harbour, 2001.</span>'
const toBbl = unified()
  .use(bibParse)
  .use(bstVm, {style: getStyle('plain')})

test('Markdown to HTML', () => {
  const file = unified()
    .use(remarkParse)
    .use(remarkBibtex, {bibliographyText: BIB, style: 'plainnat'})
    .use(remarkRehype)
    .use(rehypeStringify)
    .processSync('See [@invented].')
  expect(String(file)).toMatch(/\(Müller, <a [^>]*>2001<\/a>\)|\(<a [^>]*>Müller, 2001<\/a>\)/)
  expect(String(file)).toContain(ENTRY)
  expect(file.messages).toEqual([])
})

test('a .bib to HTML', () => {
  expect(String(toBbl().use(bblToHast).use(rehypeStringify).processSync(BIB))).toContain(ENTRY)
})

test('a .bib to a .bbl, and that to HTML', () => {
  const bbl = String(toBbl.processSync(BIB))
  expect(bbl).toContain('\\bibitem{invented}')
  expect(String(unified().use(bblToHast).use(rehypeStringify).processSync(bbl))).toContain(ENTRY)
})

test('linting keeps the text and reports on it', () => {
  const text = BIB.replace(', year = 2001', '')
  const file = unified().use(bibParse).use(bibLint).use(bibStringify).processSync(text)
  expect(String(file)).toBe(text)
  expect(file.messages).toMatchObject([{line: 1, reason: expect.stringContaining('year')}])
})
