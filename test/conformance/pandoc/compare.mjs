// Puts pandoc's reading of some Markdown and ours in one form: a line for each citation.
import remarkBibtex from 'remark-bibtex'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import {unified} from 'unified'

/** `see <a> *passim*`, in brackets unless the first key is in the text. */
function describe(cites, inText) {
  const parts = cites.map(({prefix, key, suppress, suffix}) =>
    [tidy(prefix), `${suppress ? '-' : ''}<${key}>`, tidy(suffix).replace(/^, ?/, '')]
      .filter(Boolean)
      .join(' ')
  )
  return inText ? parts.join('; ') : `[${parts.join('; ')}]`
}

function tidy(note) {
  return note.replace(/\s+/g, ' ').trim()
}

/** The citations in pandoc's JSON, outermost only. */
export function pandocCitations(value) {
  if (value?.t === 'Cite') return [pandocCite(value)]
  return typeof value === 'object' && value ? Object.values(value).flatMap(pandocCitations) : []
}

function pandocCite({c: [cites]}) {
  const parts = cites.map((cite) => ({
    prefix: pandocNote(cite.citationPrefix),
    key: cite.citationId,
    suppress: cite.citationMode.t === 'SuppressAuthor',
    suffix: pandocNote(cite.citationSuffix)
  }))
  return describe(parts, cites[0].citationMode.t === 'AuthorInText')
}

function pandocNote(inlines) {
  const forms = {
    Str: ({c}) => c,
    Space: () => ' ',
    SoftBreak: () => ' ',
    Emph: ({c}) => `*${pandocNote(c)}*`,
    Strong: ({c}) => `**${pandocNote(c)}**`,
    Code: ({c}) => `\`${c[1]}\``,
    Math: ({c}) => `$${c[1]}$`,
    Link: ({c}) => `${pandocNote(c[1])}(${c[2][0]})`,
    Cite: pandocCite
  }
  return inlines.map((inline) => forms[inline.t](inline)).join('')
}

/**
 * The citations that the plugin words. The database has every key that either side has seen, so no
 * false find is hidden as an unknown `@handle`.
 */
export function ourCitations(markdown, theirs) {
  const processor = unified().use(remarkParse).use(remarkGfm).use(remarkMath)
  const tree = processor().use(remarkBibtex).parse(markdown)
  const keys = new Set(JSON.stringify(tree).match(/(?<="key":")[^"]+/g))
  for (const key of theirs.join(' ').match(/(?<=<)[^ ]+(?=>)/g) ?? []) keys.add(key)
  const bibliographyText = Array.from(keys, (key) => `@misc{${key}, title = {Invented}}`).join('\n')
  processor().use(remarkBibtex, {bibliographyText}).runSync(tree)
  return inReadingOrder(tree, tree)
}

function inReadingOrder(node, tree) {
  if (node.type === 'citation') return [ourCite(node)]
  if (node.type === 'footnoteDefinition') return []
  const holder =
    node.type === 'footnoteReference'
      ? tree.children.find(({identifier}) => identifier === node.identifier)
      : node
  return (holder.data?.citationCaption ?? holder.children ?? []).flatMap((child) =>
    inReadingOrder(child, tree)
  )
}

function ourCite({cites, children, inText}) {
  const note = (index, side) =>
    ourNote(children.find((child) => child.cite === index && child.side === side)?.children ?? [])
  const parts = cites.map(({key, suppressAuthor}, index) => ({
    prefix: note(index, 'prefix'),
    key,
    suppress: suppressAuthor,
    suffix: note(index, 'suffix')
  }))
  return describe(parts, inText)
}

function ourNote(nodes) {
  const forms = {
    text: ({value, data}) => data?.citationSource ?? value,
    emphasis: ({children}) => `*${ourNote(children)}*`,
    strong: ({children}) => `**${ourNote(children)}**`,
    inlineCode: ({value}) => `\`${value}\``,
    inlineMath: ({value}) => `$${value}$`,
    link: ({children, url}) => `${ourNote(children)}(${url})`,
    citation: ourCite
  }
  return nodes.map((node) => forms[node.type](node)).join('')
}
