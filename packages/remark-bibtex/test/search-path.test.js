// The plugin finds files as TeX does, without letting a page reach beyond `root`.
import {mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import remarkBibtex from 'remark-bibtex'
import remarkFrontmatter from 'remark-frontmatter'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {afterAll, afterEach, expect, test, vi} from 'vitest'

const top = realpathSync(mkdtempSync(join(tmpdir(), 'search-path-')))
const cwd = join(top, 'site')
const ENTRY = '@misc{a, title = {Invented}}'
for (const [name, text] of Object.entries({
  'site/Local.BIB': ENTRY,
  'site/OLD.BST':
    'ENTRY {} {} {} FUNCTION {misc} {"\\bibitem{a} Old" write$ newline$} READ ITERATE {misc}',
  'shelf/x/sub/far.bib': ENTRY,
  'home/own.bib': ENTRY
})) {
  mkdirSync(dirname(join(top, name)), {recursive: true})
  writeFileSync(join(top, name), text)
}

afterEach(() => vi.unstubAllEnvs())
afterAll(() => rmSync(top, {recursive: true}))

function textOf(options, matter = '') {
  const file = new VFile({cwd, path: 'page.md', value: `---\n${matter}\n---\n[@a]`})
  const processor = unified().use([remarkParse, remarkFrontmatter, [remarkBibtex, options]])
  processor.runSync(processor.parse(file), file)
  return file.data.bibtex.entries[0].text
}

test.each(['./OLD.BST', 'OLD.BST', './old', 'old'])('the style %s is OLD.BST', (style) => {
  expect(textOf({bibliography: 'local', style})).toBe('Old')
})

test('BIBINPUTS may hold variables, braces and `//`, and a message lists each place', () => {
  vi.stubEnv('SHELF', join(top, 'shelf')).stubEnv('BIBINPUTS', '$SHELF/{y,x}//sub')
  expect(textOf({bibliography: 'far'})).toMatch(/^Invented/)
  for (const folder of ['y', 'x']) {
    expect(() => textOf({bibliography: 'none'})).toThrow(
      join(top, 'shelf', folder, '**/sub/none.bib')
    )
  }
})

test.each(['~/own.bib', '$HOME/own.bib'])(
  '%s works in an option, but not in front matter',
  (name) => {
    vi.stubEnv('HOME', join(top, 'home')).stubEnv('USERPROFILE', join(top, 'home'))
    vi.stubEnv('BIBINPUTS', '.')
    expect(textOf({bibliography: name})).toMatch(/^Invented/)
    expect(() => textOf({}, `bibliography: ${name}`)).toThrow(/find/)
  }
)
