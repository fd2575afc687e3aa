// A `.bib`, a `.bst` and a page give the same HTML however they are stored.
// @module-tag built
import {fileURLToPath} from 'node:url'
import {beforeAll, expect, test} from 'vitest'
import {inFolder, run} from './conformance/lib/programs.mjs'

const bin = fileURLToPath(new URL('../packages/bib-cli/dist/bin.js', import.meta.url))

// In the samples `·` is a space between tokens, and the reference is invented.
const FILES = {
  'refs.bib': `% Références
@string{pub·=·"Éditions du Quai"}
@book{cœur,
··author·=·{Lefèvre, Zoé},
··% note = {unused},
··title·=·{Le cœur — “à 5 €”
    la nuit},
··publisher·=·pub·#·{ Sud}
}
`,
  'own.bst': `% A style with « guillemets »
ENTRY·{author·title·publisher}·{}·{}
FUNCTION·{book}·{
··"\\bibitem{"·cite$·*·"}"·*·write$·newline$ % the label
··author·#1·"{f. }{ll}"·format.name$·", « "·*·title·*·" », "·*·publisher·*·write$·newline$
}
FUNCTION·{open}·{"\\begin{thebibliography}{9}"·write$·newline$}
FUNCTION·{close}·{"\\end{thebibliography}"·write$·newline$}
READ
EXECUTE·{open}
ITERATE·{call.type$}
EXECUTE·{close}
`,
  'page.md': `---
bibliography: refs.bib
style: own.bst
---

# Été

Voir — déjà [@cœur, p. 3].
`
}

const WINDOWS_1252 = new Map(Object.entries({'€': 0x80, '“': 0x93, '”': 0x94, '—': 0x97, œ: 0x9c}))

const spaced = (text, space = ' ') => text.replaceAll('·', space)
const utf16 = (text) => Buffer.from(text, 'utf16le')
const windows1252 = (text) =>
  Buffer.from([...text].map((character) => WINDOWS_1252.get(character) ?? character.charCodeAt(0)))

const VARIANTS = {
  'UTF-8 with a byte order mark': (text) => `\uFEFF${spaced(text)}`,
  'UTF-16LE with CRLF': (text) => utf16(`\uFEFF${spaced(text).replaceAll('\n', '\r\n')}`),
  'UTF-16BE': (text) => utf16(`\uFEFF${spaced(text)}`).swap16(),
  'UTF-16 with no byte order mark': (text) => utf16(spaced(text)),
  'Windows-1252 with CRLF': (text) => windows1252(spaced(text).replaceAll('\n', '\r\n')),
  'CR alone': (text) => spaced(text).replaceAll('\n', '\r'),
  'no-break spaces': (text) => spaced(text, '\u00a0')
}

function render(store) {
  const files = Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, store(text)]))
  return inFolder(files, (cwd) => run(process.execPath, [bin, 'render', 'page.md'], {cwd}))
}

let clean
beforeAll(async () => {
  clean = await render((text) => spaced(text))
})

test('the clean files render', () => {
  expect(clean).toMatchObject({status: 0, stderr: ''})
  expect(clean.stdout).toContain('<h1>Été</h1>')
  expect(clean.stdout).toContain('Z. Lefèvre, « Le cœur — “à 5 €” la nuit », Éditions du Quai Sud')
})

test.concurrent.each(Object.keys(VARIANTS))('%s', async (name) => {
  expect(await render(VARIANTS[name])).toEqual(clean)
})

test('an encoding in doubt is reported, whatever the page cites', async () => {
  const files = {
    'refs.bib': Buffer.from(
      '@misc{a, title = {Tea}}\n@misc{b, title = {\xd7\xe0\xe9}}\n',
      'latin1'
    ),
    'page.md': '[@a]'
  }
  const args = [bin, 'render', 'page.md', '--bibliography', 'refs.bib']
  const {stdout, stderr} = await inFolder(files, (cwd) => run(process.execPath, args, {cwd}))
  expect(stdout).toContain('Tea')
  expect(stderr).toMatch(/% Encoding: .*unknown-encoding/s)
})
