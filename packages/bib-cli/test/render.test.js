// @module-tag built
import {spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {afterAll, describe, expect, test} from 'vitest'

const BIN = fileURLToPath(new URL('../dist/bin.js', import.meta.url))

// Invented entries.
const FILES = {
  'refs.bib': `@book{reed, author = {Ada Reed}, title = {Margins}, publisher = {Harbour}, year = 2001}
@book{open, author = {Bo Open}, title = {An {Open Brace}, year = 2002}
@book{zhou, author = {Min Zhou}, title = {Folds}, publisher = {Harbour}, year = 2003}
`,
  'page.md': `---
title: Tom & <Jerry>
lang: de
bibliography: refs.bib
style: alphabetic
---

See [@reed; @zhuo].
`,
  'bare.md': '# Own *heading*\n\nSee [@reed].\n',
  'markup.md': '<script>1</script>\n\n[a](JavaScript:1) [b](https://example.org)\n',
  'list.bbl': String.raw`\begin{thebibliography}{1}\bibitem{a} A \emph{B}.\end{thebibliography}`,
  'json.bib': '[{"id": "a", "type": "book"}]',
  'csl.json': JSON.stringify([
    {
      id: 'a',
      type: 'book',
      title: 'Tides & 5%',
      author: [
        {given: 'Ada', family: 'Reed'},
        {given: 'Min', family: 'Zhou'}
      ]
    }
  ]),
  'csl.yaml': 'references:\n- id: a\n  type: book\n  title: Tides & 5%\n',
  'elsewhere/.keep': ''
}

const folder = mkdtempSync(join(tmpdir(), 'render-'))
for (const [name, text] of Object.entries(FILES)) {
  mkdirSync(dirname(join(folder, name)), {recursive: true})
  writeFileSync(join(folder, name), text)
}
afterAll(() => rmSync(folder, {recursive: true}))

function bib(line, {cwd = '.', input} = {}) {
  const options = {cwd: join(folder, cwd), input, encoding: 'utf8'}
  return spawnSync(process.execPath, [BIN, ...line.split(' ')], options)
}

describe('Markdown', () => {
  test('renders, with an unknown key as a warning at its place', () => {
    const {status, stdout, stderr} = bib('render page.md')
    expect(status).toBe(0)
    expect(stdout).toContain('>Ree01</a>')
    expect(stdout).toContain('zhuo?')
    expect(stderr).toMatch(/page\.md\n8:13.*warning.*did you mean `zhou`/)
  })

  test('a flag wins over front matter', () => {
    expect(bib('render page.md --style numeric').stdout).toContain('>1</a>')
  })

  test('a page outside the working folder finds the files beside it', () => {
    expect(bib('render ../page.md', {cwd: 'elsewhere'}).stdout).toContain('Margins')
  })

  test('front matter with an undefined alias gets a warning', () => {
    const input = '---\nnocite: *all\n---\n\n[@zhou]'
    const {status, stdout, stderr} = bib('render - -b refs.bib', {input})
    expect(stderr).toMatch(/warning.*invalid-front-matter/)
    expect([status, stdout]).toEqual([0, expect.stringContaining('Folds')])
  })

  test('reads standard input', () => {
    expect(bib('render - -b refs.bib', {input: '[@zhou]'}).stdout).toContain('Folds')
  })

  test('--standalone writes a page with its title, language and styles', () => {
    expect(bib('render page.md --standalone -o out/page.html').stdout).toBe('')
    const html = readFileSync(join(folder, 'out/page.html'), 'utf8')
    expect(html).toMatch(/^<!doctype html>\n<html lang="de">/)
    expect(html).toContain('<h1>Tom &#x26; &#x3C;Jerry></h1>')
    expect(html).toContain('.bib-label')
  })

  test('--client puts the script in the page, and front matter may end its lines with CR', () => {
    const input = '---\rtitle: Wanted\r---\r\r# Other\r'
    const {stdout} = bib('render - --standalone --client', {input})
    expect(stdout).toMatch(/<title>Wanted<.*<script type="module">.{999,}<\/script>/s)
  })

  test('--standalone adds no second top heading', () => {
    const {stdout} = bib('render bare.md -b refs.bib --standalone')
    expect(stdout).toContain('<title>Own heading</title>')
    expect(stdout.match(/<h1>/g)).toHaveLength(1)
  })

  test('HTML and script links are left out with a warning, unless allowed', () => {
    const {stdout, stderr} = bib('render markup.md')
    expect(stdout).toBe('<p><a href="">a</a> <a href="https://example.org">b</a></p>\n')
    expect(stderr).toMatch(/raw-html.*unsafe-link/s)
    expect(bib('render markup.md --allow-html').stdout).toContain('<script>1</script>')
  })
})

describe('a bibliography alone', () => {
  test('--to json gives the entries as data', () => {
    expect(JSON.parse(bib('render refs.bib --to json --nocite zhou').stdout)).toMatchObject([
      {key: 'zhou', title: 'Folds', year: 2003, authors: [{given: 'Min', family: 'Zhou'}]}
    ])
  })

  test.each(['csl.json', 'csl.yaml'])('%s is a database too', (name) => {
    expect(bib(`render ${name} --to text`).stdout).toContain('Tides & 5%')
  })

  test('--citation-language sets the words', () => {
    expect(bib('render csl.json --to text --citation-language de').stdout).toContain('Reed und Min')
  })

  test('an encoding that cannot be told gets a message', () => {
    const input = Buffer.from(
      '@misc{a, title = {\xcf\xf0\xe8\xeb\xe8\xe2 \xe2\xee\xe4\xfb}}',
      'latin1'
    )
    expect(bib('render - --from bib', {input}).stderr).toContain('unknown-encoding')
  })

  test('a broken entry costs only itself', () => {
    const {status, stdout, stderr} = bib('render refs.bib')
    expect(status).toBe(0)
    expect(stdout).toMatch(/Margins.*Folds/s)
    expect(stderr).toMatch(/^refs\.bib\n/)
    expect(stderr).toMatch(/^2:/m)
  })

  test('--nocite picks entries, and --to another format', () => {
    const {stdout} = bib('render refs.bib --nocite zhou --style abbrv --to text')
    expect(stdout.replace('\u00a0', ' ')).toBe('[1] M. Zhou. Folds. Harbour, 2003.\n')
  })

  test('a .bbl', () => {
    expect(bib('render list.bbl').stdout).toContain('<span class="bib-entry">A <em>B</em>.</span>')
  })
})

test('bib style lists the built-in styles, and prints one that can be used', () => {
  expect(bib('style').stdout).toMatch(/^numeric +\S.*\n[\s\S]*^plainnat +\S/m)
  bib('style alpha -o mine.bst')
  expect(bib('render refs.bib -s ./mine.bst').stdout).toContain('Ree01')
})

test.each([
  ['style plian', 2, /did you mean `plain`/],
  ['render page.md --client', 2, /needs `--standalone`/],
  ['render page.md --to json', 2, /takes a database/],
  ['render elsewhere', 2, /is a folder.*--list/],
  ['render nothing.md', 2, /cannot find `nothing.md`; looked for \//],
  ['render bare.md -b lost.bib', 1, /Cannot find the bibliography `lost.bib`: looked for/],
  ['render refs.bib --style lost', 1, /Cannot find the style `lost`: looked for/],
  ['render page.md --strict', 1, /error.*zhuo/],
  ['render json.bib', 1, /JSON/],
  ['render page.md -o page.md', 2, /would overwrite/],
  ['render page.md --to pdf', 2, /use html, markdown/],
  ['render page.md --colour', 2, /--colour/],
  ['paint page.md', 2, /unknown command `paint`/]
])('bib %s fails with a message and no stack trace', (line, code, message) => {
  const {status, stdout, stderr} = bib(line)
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/^\s+at /m)
  expect([status, stdout]).toEqual([code, ''])
})
