// The same pages must give the same HTML, but for the results that are listed as corrected.
// Pages and databases are the release's own, so that editing a fixture cannot hide a change.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {corrections} from './corrections.mjs'
import {importFrom} from './names.mjs'

const REFS = 'packages/remark-bibtex/test/fixtures/refs.bib'

const DATABASES = [
  REFS,
  'packages/bst-styles/test/fixtures/web/entries.bib',
  'test/conformance/html/fixtures/second.bib',
  ...['archives', 'by-hand', 'managers', 'publishers', 'zotero'].map(
    (name) => `test/fixtures/exports/${name}.bib`
  )
]

const PAGE = String.raw`# One

[@oka; @okb; @lind; @vries] and @oka [p. 3; @lind], [see -@okb, *passim*] [@nothing] @handle.[^a]

![After [@lind]](a.png) [Linked [@oka]](/a) Shown~\cite{haddad} \citet*[see][p.~3]{vries,oka}

[^ref]

## Two

\citeauthor{oka} \citeyearpar{okb} \citenum{lind} \citealp{lind} \nocite{haddad}

[^a]: [@haddad{ii, A}, ff.]

~~~bibliography
group: year
order: newest
reverse: true
highlight: Okafor
heading: Ours
links: true
abstract: true
source: true
~~~`

const OPTIONS = [
  {citations: 'superscript', sortCitations: false, compressCitations: false},
  {citations: 'author-year', citationPunctuation: {noteSeparator: ': ', open: '[', close: ']'}},
  {citations: 'label', idPrefix: 'p-', linkPrefix: 'user-content-'},
  {bibliographyHeading: 'Works', bibliographyHeadingDepth: 3, bibliographyLinks: true},
  {sectionBibliographies: 2, bibliographyHeading: 'Works', nocite: '*'},
  {suppressBibliography: true},
  {citationPreviews: false, citationBacklinks: false, minCrossrefs: 1}
]

async function jobsOf(released) {
  const {styleNames} = await importFrom(released, './bst-styles')
  const pandoc = pathToFileURL(join(released, 'test/conformance/pandoc/cases.mjs'))
  const bibliographyText = ['a', 'b', 'c'].map((key) => `@misc{${key}, title = {T}}`).join('\n')
  const example = (path) => ({name: path, path, value: readFileSync(join(released, path), 'utf8')})
  return [
    example('examples/paper/paper.md'),
    example('examples/publications/publications.md'),
    ...(await import(pandoc)).cases.map((value) => ({name: value, value, bibliographyText})),
    ...styleNames.flatMap((style) => [
      ...DATABASES.map((bibliography) => ({name: bibliography, style, bibliography, nocite: '*'})),
      ...[{}, ...OPTIONS].map((options) => ({
        name: JSON.stringify(options),
        value: PAGE,
        bibliography: REFS,
        style,
        ...options
      }))
    ])
  ]
}

export async function comparePages(tally, released, current) {
  const plugins = await Promise.all([released, current].map((folder) => importFrom(folder, '.')))
  const used = new Set()
  for (const {name, value = '', path, ...options} of await jobsOf(released)) {
    const [before, after] = plugins.map(({default: plugin}) => {
      const processor = unified()
        .use([remarkParse, remarkFrontmatter, remarkGfm])
        .use(plugin, {...options, printMessages: false})
        .use([remarkRehype, rehypeStringify])
      return String(processor.processSync({cwd: released, ...(path && {path}), value}))
    })
    const difference = uncorrected({...options, name}, before, after, used)
    tally.record(`${options.style ?? 'page'} ${name}`, difference)
  }
  for (const correction of corrections) {
    console.log(`Corrected: ${correction.name}`)
    tally.record(correction.name, !used.has(correction) && 'no page shows this any more')
  }
}

/** Describes the differences that no correction accounts for. */
function uncorrected(job, before, after, used) {
  let pages = [before, after]
  for (const correction of corrections.filter(({applies}) => applies?.(job) ?? true)) {
    const hidden = pages.map(correction.hide)
    if (differingLines(...hidden).length < differingLines(...pages).length) used.add(correction)
    pages = hidden
  }
  return differingLines(...pages).join('')
}

function differingLines(before, after) {
  const [old, now] = [before.split('\n'), after.split('\n')]
  return Array.from({length: Math.max(old.length, now.length)}, (_, at) =>
    old[at] === now[at] ? [] : `\n  was ${old[at]}\n  now ${now[at]}`
  ).flat()
}
