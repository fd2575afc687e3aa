import {expect, test} from 'vitest'

test.each([
  [
    'remark-bibtex',
    ['applyCitations', 'citationFromMarkdown', 'citationSyntax', 'citationToMarkdown', 'default']
  ],
  ['remark-bibtex/collect', ['collectPage', 'readFrontMatter']],
  ['remark-bibtex/entries', ['citationTags', 'readEntries']],
  ['remark-bibtex/site', ['InputFiles', 'readSite']],
  ['remark-bibtex/docusaurus', ['docusaurusBibtex']],
  ['remark-bibtex/masks', ['maskCitations', 'shieldBraces', 'unshieldBraces']],
  ['remark-bibtex/next', ['withBibtex']],
  ['remark-bibtex/nuxt', ['default']],
  ['remark-bibtex/vite', ['watchBibtex']],
  ['remark-bibtex/parse', ['parseCitations', 'parsePage']],
  ['remark-bibtex/sanitize', ['extendSchema', 'linkPrefix', 'schema']]
])('%s exports what it promises', async (name, names) => {
  expect(Object.keys(await import(name)).sort()).toEqual(names)
})
