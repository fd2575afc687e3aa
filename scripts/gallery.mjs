// Writes docs/gallery.md: every built-in style on the same entries, as the plugin prints them.
import {writeFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {describeStyle, getStyle, manualStyleNames, styleNames} from 'bst-styles'
import remarkBibtex from 'remark-bibtex'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

export const galleryPath = fileURLToPath(new URL('../docs/gallery.md', import.meta.url))

const BIB = `@article{marsh,
  author = {Adeyemi, Folake and Löfgren, Per},
  title = {Salt Marsh Retreat on the {Baltic} Coast},
  journal = {Coastal Notes}, volume = 12, number = 3, pages = {101--118},
  year = 2019, month = mar, doi = {10.5555/cn.2019.12},
}
@book{tides,
  author = {Prado, Inês},
  title = {Reading the Tides}, edition = {Second},
  publisher = {Harbour Press}, address = {Lisbon}, year = 2015,
}
@incollection{dunes,
  author = {Sato, Rin and Okoro, Bo and Castell, Cy and Dunmore, Di},
  title = {How Dunes Move},
  booktitle = {A Handbook of Shores}, editor = {Reis, Ana},
  publisher = {Leaf Press}, address = {Oslo}, year = 2021, pages = {200--215},
}
@online{gauges,
  author = {{Harbour Office}},
  title = {Tide Gauges}, date = {2023-05-04},
  url = {https://example.org/gauges}, urldate = {2024-01-15},
}`

const PAGE =
  'Marshes retreat [@marsh, p. 103], as @tides foresaw. Others agree [@tides; @dunes; @gauges].'

const INTRODUCTION = `# Gallery

Here is every built-in style on the same sentence and the same four invented entries.
[Styles](styles.md) says how to choose one. \`node scripts/gallery.mjs\` writes this page.

\`\`\`md
${PAGE}
\`\`\`

<details>
<summary>The entries</summary>

\`\`\`bib
${BIB}
\`\`\`

</details>`

const escapeText = (text) => text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<]|&(?=[\w#])/g, '\\$&')

/** Markdown has no mark for some fonts, and its own marks can fail beside punctuation. */
function toMarkdown(node) {
  if (node.type === 'text') return escapeText(node.value)
  const {className = [], href = ''} = node.properties
  if (className.some((name) => name.startsWith('bib-back'))) return ''
  const content = node.children.map(toMarkdown).join('')
  if (href.startsWith('https:')) return `[${content}](${href})`
  const isFont = ['em', 'i', 'strong', 'b', 'sup'].includes(node.tagName)
  return isFont ? `<${node.tagName}>${content}</${node.tagName}>` : content
}

function findAll(node, tagName) {
  if (node.tagName === tagName) return [node]
  return (node.children ?? []).flatMap((child) => findAll(child, tagName))
}

/** What would start a list or a rule at the start of a line. */
const escapeStart = (line) => line.replace(/^(\d+)\./, '$1\\.').replace(/^-/, '\\-')

function toSection(name) {
  const processor = unified()
    .use(remarkParse)
    // By its name, a style of the TeX installation could come first.
    .use(remarkBibtex, {bibliographyText: BIB, styleText: getStyle(name)})
    .use(remarkRehype)
  const tree = processor.runSync(processor.parse(PAGE), PAGE)
  const blocks = [findAll(tree, 'p')[0], ...findAll(tree, 'li')]
  const quote = blocks.map((block) => `> ${escapeStart(toMarkdown(block).trim())}`).join('\n>\n')
  const summary = describeStyle(name).replace(/^./, (first) => first.toUpperCase())
  return `### \`${name}\`\n\n${summary}.\n\n${quote}`
}

/** The text of the page. */
export function makeGallery() {
  const groups = {
    'Web styles': styleNames.slice(0, 3),
    'Styles that follow a manual': manualStyleNames,
    'Stand-ins': styleNames.slice(3).filter((name) => !manualStyleNames.includes(name))
  }
  const sections = Object.entries(groups).flatMap(([heading, names]) => [
    `## ${heading}`,
    ...names.map(toSection)
  ])
  return `${[INTRODUCTION, ...sections].join('\n\n')}\n`
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(galleryPath, makeGallery())
