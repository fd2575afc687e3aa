// A partial is compiled once, for any page. So a page words the citations of its partials itself,
// and hands the words over in the prop `bibtex`. A partial that is given none shows its own.
import type {ElementContent} from 'hast'
import type {PhrasingContent, RootContent} from 'mdast'
import type {Collection, Inclusion} from '../collect/collection.js'
import {h} from '../hast.js'
import type {Page} from '../page/page.js'
import {toPhrasing} from '../word/nodes.js'
import {isPartial} from './imports.js'
import {attribute, esm, toJsx} from './jsx.js'
import {nameCitations} from './names.js'

/** Vue gives a component its children as a slot. */
const COMPONENT =
  'export const BibtexWords = ({given, children}, vue) => <>{given ?? children ?? vue?.slots?.default?.()}</>'

/** A host may copy a heading to where there are no props, for its table of contents. */
const GIVEN = "(typeof props === 'object' ? props.bibtex : undefined)"

type Nodes = ReadonlyMap<RootContent, RootContent>

export function takesWords({file}: Page): boolean {
  return file.data.bibtexPiece?.compiled === true && isPartial(file)
}

/** The nodes that differ from the `worded` ones for a page with partials, or for a partial. */
export function handOver(
  page: Page,
  {scopes, partials}: Collection,
  worded: Nodes
): {nodes: Nodes; definitions: RootContent[]} {
  const nodes = new Map<RootContent, RootContent>()
  const takes = takesWords(page)
  if (takes) {
    for (const [node, name] of nameCitations(page, scopes)) {
      const own = worded.get(node)
      if (own) nodes.set(node, withGivenWords(own, name))
    }
    for (const {slot} of scopes) {
      const list = worded.get(slot)
      if (list) nodes.set(slot, unlessGiven('mdxJsxFlowElement', `${GIVEN} && ''`, [list]))
    }
  }
  const definitions = nodes.size > 0 ? [esm(COMPONENT)] : []
  for (const inclusion of partials) {
    const words = wordsFor(inclusion, worded)
    if (!words) continue
    const {element} = inclusion
    const prop = attribute('bibtex', takes ? `${GIVEN} ?? ${words}` : words)
    // Our own parser, which only looks for citations, reads no attributes.
    const attributes = [...(Reflect.get(element, 'attributes') ?? []), prop]
    nodes.set(element, Object.assign({...element}, {attributes}))
  }
  return {nodes, definitions}
}

/** The prop for a partial, as JavaScript; nothing when the page words none of its citations. */
function wordsFor({names}: Inclusion, worded: Nodes): string | undefined {
  const properties = [...names].flatMap(([node, name]) => {
    const citation = worded.get(node)
    if (!citation) return []
    const stretches = splitAtNotes(citation).stretches.map(
      (stretch) => `<>${stretch.map(toHast).map(toJsx).join('')}</>`
    )
    return `${JSON.stringify(name)}: [${stretches.join(', ')}]`
  })
  return properties.length > 0 ? `{${properties.join(', ')}}` : undefined
}

/** The notes stay the partial's own, as they can hold its components. */
function withGivenWords(citation: RootContent, name: string): RootContent {
  const {stretches, notes} = splitAtNotes(citation)
  const children = stretches.flatMap((stretch, index) => [
    unlessGiven('mdxJsxTextElement', `${GIVEN}?.[${JSON.stringify(name)}]?.[${index}]`, stretch),
    ...notes.slice(index, index + 1)
  ])
  const {hChildren: _words, ...data} = citation.data ?? {}
  return Object.assign({...citation}, {data, children})
}

/** The words of a citation before, between and after its notes. */
function splitAtNotes(citation: RootContent): {
  stretches: PhrasingContent[][]
  notes: PhrasingContent[]
} {
  const parts =
    citation.data?.hChildren?.map(toPhrasing) ??
    (citation.type === 'citation' ? citation.children : [])
  const stretches: PhrasingContent[][] = [[]]
  for (const part of parts) {
    if (part.type === 'citationNote') stretches.push([])
    else stretches.at(-1)?.push(part)
  }
  return {stretches, notes: parts.filter(({type}) => type === 'citationNote')}
}

function toHast(part: PhrasingContent): ElementContent {
  if (part.type === 'text') return part
  const {hName = 'span', hProperties = {}, hChildren} = part.data ?? {}
  return h(hName, hProperties, hChildren)
}

function unlessGiven(type: string, given: string, children: RootContent[]): RootContent {
  const attributes = [attribute('given', given)]
  return {type, name: 'BibtexWords', attributes, children} as unknown as RootContent
}
