// @module-tag built
// All entries are invented.
import {expect, test} from 'vitest'
import {inProject} from './in-project.js'

const FILES = {
  'refs.bib': `@book{reed, title = {Gutters}, file = {/home/ada/gutters.pdf}, Annote = {Dull}}
@book{zhou, title = {Folds}}
@book{open, title = {An {open brace},
  file = {secret.pdf}
}
`,
  'docs/a.md': 'As [@reed] and @someone say, but not [@rede].\n',
  'broken.tex': '\\cite{zhou,open}'
}

test.concurrent('writes what the pages cite, less some fields, and warns of unknown keys', () =>
  inProject(FILES, async ({bib}) => {
    const {status, stdout, stderr} = await bib('extract refs.bib --pages docs --omit file,annote')
    expect([status, stdout]).toEqual([0, '@book{reed,\n  title = {Gutters},\n}\n'])
    expect(stderr).toMatch(/a\.md\n1:\d+.*`rede`; did you mean `reed`/)
    expect(stderr).not.toContain('someone')
    expect((await bib('extract refs.bib --pages docs --frail')).status).toBe(1)
  }))

test.concurrent('takes the pages from the config file, and writes a file', () =>
  inProject({...FILES, 'bib.config.json': '{"pages": ["docs"]}'}, async ({bib, read}) => {
    await bib('extract refs.bib -o out/cited.bib')
    expect(read('out/cited.bib')).toContain('{Dull}')
    expect(await bib('extract refs.bib --no-config')).toMatchObject({status: 2, stdout: ''})
  }))

test.concurrent('leaves out a broken entry, in which a field could hide, and fails', () =>
  inProject(FILES, async ({bib}) => {
    const {status, stdout, stderr} = await bib('extract refs.bib --pages broken.tex --omit file')
    expect([status, stdout]).toEqual([1, '@book{zhou,\n  title = {Folds},\n}\n'])
    expect(stderr).toContain('`open` was left out')
  }))

test.concurrent('takes CSL too', () =>
  inProject(
    {...FILES, 'refs.yaml': '- id: reed\n  type: book\n  title: R&D\n- id: idle\n  type: book\n'},
    async ({bib}) => {
      const {status, stdout} = await bib('extract refs.yaml --pages docs')
      expect([status, stdout]).toEqual([0, expect.stringMatching(/^@book\{reed,[^@]*R\\&[^@]*$/)])
    }
  ))
