// @module-tag built
import {expect, test} from 'vitest'
import {inProject} from './in-project.js'

const WARNING = '@misc{a, pages = {1–9}}\n'

const brief = ({stdout}) =>
  JSON.parse(stdout).flatMap(({path, messages}) =>
    messages.map(({ruleId, severity}) => `${path} ${ruleId} ${severity}`)
  )

test.concurrent('exits with 1 on errors, and on warnings with --frail', () =>
  inProject({'a.bib': WARNING, 'b.bib': '@misc{b, x = 1 y = 2}'}, async ({bib}) => {
    const warned = await bib('lint a.bib')
    expect(warned).toMatchObject({status: 0, stdout: ''})
    expect(warned.stderr).toMatch(/a\.bib\n1:18-1:23 +warning .* page-range +bib-lint/)
    expect((await bib('lint a.bib --frail')).status).toBe(1)
    expect((await bib('lint b.bib')).status).toBe(1)
  }))

test.concurrent('lints folders and globs together, each file once', () =>
  inProject(
    {
      'refs/a.bib': '@misc{k,}',
      'refs/deep/B.BIB': '@misc{K,}',
      'refs/node_modules/c.bib': '@misc{',
      'refs/d.txt': '@misc{'
    },
    async ({bib}) => {
      const result = await bib('lint --json refs/*.bib refs')
      expect(brief(result)).toEqual(['refs/deep/B.BIB duplicate-key error'])
      expect(JSON.parse(result.stdout)[1].messages[0]).toMatchObject({
        line: 1,
        entry: 'K',
        reason: expect.stringContaining('refs/a.bib:1:1')
      })
    }
  ))

test.concurrent('uses the nearest config file, under the flags', () =>
  inProject(
    {
      'bib.config.json': '{"rules": {"page-range": "error"}, "ignore": ["old/**"]}',
      'a.bib': WARNING,
      'old/b.bib': '@misc{',
      'sub/bib.config.mjs': 'export default {preset: "none", rules: {"empty-field": true}}',
      'sub/c.bib': '@misc{c, pages = {1–9}, note = {}}'
    },
    async ({bib}) => {
      expect(brief(await bib('lint . --json'))).toEqual([
        'a.bib page-range error',
        'sub/c.bib empty-field warning'
      ])
      expect(brief(await bib('lint a.bib --json --rule page-range=off'))).toEqual([])
    }
  ))

test.concurrent('--fix keeps the encoding, the line endings and all that it does not mend', () => {
  const text = (pages) =>
    `% Café\r\n@Misc{a,\tpages="${pages}"}\r\n@book{b,\r\n title = {An {open},\r\n year = 2001\r\n}\r\n`
  const mixed = Buffer.concat([
    Buffer.from('% é\n'),
    Buffer.from('% é\n@misc{m, pages = {1 - 9}}', 'latin1')
  ])
  const files = {'a.bib': Buffer.from(text('1 - 9'), 'latin1'), 'mixed.bib': mixed}
  return inProject(files, async ({bib, read}) => {
    const {status, stderr} = await bib('lint --fix .')
    expect(read('a.bib', 'latin1')).toBe(text('1--9'))
    expect(read('mixed.bib', null)).toEqual(mixed)
    expect([status, stderr.includes('Nothing was mended')]).toEqual([1, true])
    expect((await bib('lint --fix -', WARNING)).stdout).toBe('@misc{a, pages = {1--9}}\n')
  })
})

test.concurrent('--pages reads a page whose front matter has an undefined alias', () =>
  inProject(
    {'a.bib': '@misc{a,}\n@misc{b,}\n', 'page.md': '---\ntitle: *all\n---\n\n[@a]\n'},
    async ({bib}) => {
      const [{messages}] = JSON.parse((await bib('lint a.bib --json --pages page.md')).stdout)
      expect(messages.map(({entry}) => entry)).toEqual(['b'])
    }
  ))

test.concurrent('--pages finds what Markdown and LaTeX do not cite', () =>
  inProject(
    {
      'a.bib': [...'abcdefgh'].map((key) => `@misc{${key},}\n`).join(''),
      'pages/one.md':
        '---\nnocite: "@a"\n---\n\n[see @b] \\citep[p. 1]{c} `@g`\n\n```bibliography\nkeys: [d]\n```\n',
      'pages/two.tex': '\\parencite[{h}]{e, f} % \\cite{g}'
    },
    async ({bib}) => {
      const [{messages}] = JSON.parse(
        (await bib('lint a.bib --json --pages pages/one.md pages/two.tex')).stdout
      )
      expect(messages.map(({entry}) => entry)).toEqual(['g', 'h'])
    }
  ))

test.concurrent('--pages reports keys that no entry has, but no bare name, at their places', () =>
  inProject(
    {
      'a.bib': '@misc{reed, ids = {old}}',
      'b.bib': '@misc{other,}',
      'one.md': '---\nbibliography: a.bib\n---\n\nThanks, @ada.\n[@Reed; @old; @rede]\n',
      'two.tex': '% \\cite{x}\n\\verb|\\cite{y}| 5\\% \\cite{reed,\n zhou}',
      'own.md': '---\nbibliography: b.bib\n---\n\n[@other]\n'
    },
    async ({bib}) => {
      const {status, stdout} = await bib('lint a.bib --json --pages . --rule unknown-key=error')
      const found = JSON.parse(stdout).flatMap(({path, messages}) =>
        messages.map(({line, column, ruleId}) => `${path}:${line}:${column} ${ruleId}`)
      )
      expect(found).toEqual(['one.md:6:15 unknown-key', 'two.tex:3:2 unknown-key'])
      expect(status).toBe(1)
    }
  ))

test.concurrent('the name of a folder is never a glob', () =>
  inProject(
    {
      'My (own) [x]/bib.config.json': '{"pages": ["[id]/*.md"], "ignore": ["(old)/**", "[b].bib"]}',
      'My (own) [x]/a.bib': '@misc{a,} @misc{b,}',
      'My (own) [x]/[b].bib': '@misc{',
      'My (own) [x]/(old)/c.bib': '@misc{',
      'My (own) [x]/[id]/page.md': '[@a]'
    },
    async ({bib}) => {
      for (const name of ['My (own) [x]', 'My (own) [x]/**/*.bib']) {
        const files = JSON.parse((await bib(['lint', '--json', name])).stdout)
        expect(files).toMatchObject([{messages: [{ruleId: 'uncited-entry', entry: 'b'}]}])
      }
    }
  ))

test.concurrent('--report github prints annotations, errors first, with their text escaped', () =>
  inProject({'sub/a,b.bib': '@misc{a, note = {5%}}\n@misc{a,\n}'}, async ({bib}) => {
    const {status, stdout, stderr} = await bib('lint sub --report github')
    expect(stdout.split('\n')).toEqual([
      expect.stringMatching(
        /^::error file=sub\/a%2Cb.bib,line=2,col=1,title=duplicate-key::The key/
      ),
      '::warning file=sub/a%2Cb.bib,line=1,col=19,endColumn=20,title=unescaped-character::LaTeX cannot print a bare `%25`; write `\\%25`',
      ''
    ])
    expect([status, stderr]).toEqual([1, ''])
  }))

test.concurrent.each([
  ['lint a.bib --report xml', '`--report` cannot be `xml`'],
  ['lint absent.bib', 'there is no file or folder `absent.bib`'],
  ['lint *.bibtex', 'found no .bib file for `*.bibtex`'],
  ['lint a.bib --config bad.json', 'cannot read bad.json'],
  [
    'lint a.bib --fix --config rule.json',
    'Unknown rule `yaer`; did you mean `year`? (with rule.json)'
  ]
])('%s is a mistake', (line, reason) =>
  inProject(
    {'a.bib': WARNING, 'bad.json': '{', 'rule.json': '{"rules": {"yaer": 0}}'},
    async ({bib, read}) => {
      expect(await bib(line)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(`bib: ${reason}`)
      })
      expect(read('a.bib')).toBe(WARNING)
    }
  )
)
