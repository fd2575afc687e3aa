// What we and pandoc print for a database, in one form: text with *italics* and **bold**.
import {getStyle, getWords} from 'bst-styles'
import remarkBibtex from 'remark-bibtex'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {inFolder, run} from '../lib/programs.mjs'

/** The official CSL style that judges each of ours. */
export const CSL_STYLES = {
  apa7: 'apa',
  chicago17: 'chicago-author-date',
  mla9: 'modern-language-association',
  harvard: 'harvard-cite-them-right',
  ieee: 'ieee',
  nlm: 'vancouver',
  nature: 'nature'
}

const CSL_FOLDER = '/usr/share/citation-style-language/styles'

function keysOf(bib) {
  return Array.from(
    bib.matchAll(/^\s*@(?!string|preamble|comment)\w+\{([^,\s]+),/gim),
    ([, key]) => key
  )
}

const pageFor = (keys) => keys.map((key) => `[@{${key}}]\n`).join('\n')

/** Marks where the font changes. Spaces have no font, and all kinds of them are alike. */
function toMarkedText(runs) {
  let marked = ''
  let open = ''
  for (const {text, italic, bold} of runs) {
    for (const [, gap, word] of text.replace(/\p{Cf}/gu, '').matchAll(/(\s*)(\S*)/g)) {
      const mark = (italic ? '*' : '') + (bold ? '**' : '')
      marked += gap
      if (word === '') continue
      if (mark !== open) marked = marked.replace(/\s*$/, `${open}$&${mark}`)
      marked += word
      open = mark
    }
  }
  return (marked.trim() + open).replace(/\s+/g, ' ').normalize()
}

function hastRuns(node, font = {}) {
  if (node.type === 'text') return [{text: node.value, ...font}]
  const {className = [], style = ''} = node.properties ?? {}
  if (className.some((name) => /^bib-(?:label|back)/.test(name))) return []
  const inner = {...font}
  if (node.tagName === 'em') inner.italic = !font.italic
  if (node.tagName === 'i') inner.italic = true
  if (/font-style: ?normal/.test(style) || className.includes('bib-upright')) inner.italic = false
  if (node.tagName === 'b' || node.tagName === 'strong') inner.bold = true
  return (node.children ?? []).flatMap((child) => hastRuns(child, inner))
}

function findAll(node, test) {
  return test(node) ? [node] : (node.children ?? []).flatMap((child) => findAll(child, test))
}

/** For each key in the order of the list, its `entry`, its `citation` and where it `links` to. */
export function ourPrint(bib, style, options = {}) {
  const keys = keysOf(bib)
  // By its name, a style of the TeX installation could come first.
  const words = getWords(options.citationLanguage, options.citationWords)
  const styleText = getStyle(style, {words})
  const processor = unified()
    .use(remarkParse)
    .use(remarkBibtex, {bibliographyText: bib, styleText, ...options})
    .use(remarkRehype)
  const page = pageFor(keys)
  const tree = processor.runSync(processor.parse(page), page)
  const citations = tree.children.filter(({tagName}) => tagName === 'p')
  const items = findAll(tree, ({tagName}) => tagName === 'li')
  return new Map(
    items.map((item) => {
      const key = item.properties.dataKey
      const anchors = findAll(item, ({properties}) => /^\w+:/.test(properties?.href))
      return [
        key,
        {
          entry: toMarkedText(hastRuns(item)),
          citation: toMarkedText(hastRuns(citations[keys.indexOf(key)] ?? {})),
          links: anchors.map(({properties}) => properties.href)
        }
      ]
    })
  )
}

const QUOTES = {DoubleQuote: '“”', SingleQuote: '‘’'}

function pandocRuns(node, font = {}) {
  if (Array.isArray(node)) return node.flatMap((child) => pandocRuns(child, font))
  const {t: type, c: content} = node
  const run = (text) => ({text, ...font})
  if (type === 'Str') return [run(content)]
  if (type === 'Space' || type === 'SoftBreak') return [run(' ')]
  if (type === 'Math' || type === 'Code') return [run(content[1])]
  if (type === 'Emph') return pandocRuns(content, {...font, italic: !font.italic})
  if (type === 'Strong') return pandocRuns(content, {...font, bold: true})
  if (type === 'RawInline') return []
  if (type === 'Quoted') {
    const [open, close] = QUOTES[content[0].t]
    return [run(open), ...pandocRuns(content[1], font), run(close)]
  }
  if (!['Span', 'Link', 'Cite', 'Div'].includes(type)) return pandocRuns(content ?? [], font)
  const classes = type === 'Cite' ? [] : content[0][1]
  if (classes.includes('csl-left-margin')) return []
  return pandocRuns(content[1], classes.includes('csl-no-emph') ? {...font, italic: false} : font)
}

function pandocLinks(node) {
  if (node?.t === 'Link') return [node.c[2][0]]
  return typeof node === 'object' && node ? Object.values(node).flatMap(pandocLinks) : []
}

/** The same from pandoc. */
export function pandocPrint(bib, style) {
  const keys = keysOf(bib)
  const csl = `${CSL_FOLDER}/${CSL_STYLES[style]}.csl`
  return inFolder({'refs.bib': bib}, async (cwd) => {
    const flags = ['--citeproc', '--bibliography=refs.bib', `--csl=${csl}`, '--to=json']
    const {status, stdout, stderr} = await run('pandoc', flags, {cwd, input: pageFor(keys)})
    if (status !== 0) throw new Error(stderr)
    const {blocks} = JSON.parse(stdout)
    return new Map(
      blocks.at(-1).c[1].map((item) => {
        const key = item.c[0][0].replace(/^ref-/, '')
        return [
          key,
          {
            entry: toMarkedText(pandocRuns(item)),
            citation: toMarkedText(pandocRuns(blocks[keys.indexOf(key)])),
            links: pandocLinks(item)
          }
        ]
      })
    )
  })
}

/**
 * For each key whose entry, citation or links are not pandoc's, what each side has.
 * We may link more than pandoc does, as when a style prints neither of two addresses.
 */
export function differences(pandoc, ours) {
  const differing = {}
  for (const [key, want] of pandoc) {
    const got = ours.get(key) ?? {links: []}
    const parts = ['entry', 'citation'].filter((part) => want[part] !== got[part])
    if (!want.links.every((link) => got.links.includes(link))) parts.push('links')
    if (parts.length === 0) continue
    differing[key] = Object.fromEntries(
      parts.map((part) => [part, {pandoc: want[part], ours: got[part]}])
    )
  }
  return differing
}
