// A `\cite` inside an entry can be worded only when the list has its final labels and ids.
import type {ElementContent} from 'hast'
import {conventionOf} from '../conventions/convention.js'
import type {Citation} from '../model.js'
import {cloneElement, cloneNode} from '../nodes.js'
import type {Punctuation, WordingOptions} from './options.js'
import {type Cited, citationToHast} from './word-citation.js'

declare module 'hast' {
  interface ElementData {
    /** On the empty `span` that stands for a citation which is yet to be worded. */
    unworded?: {
      citation: Citation<ElementContent[]>
      /** The marks of the package whose command it is, where they are not natbib's. */
      punctuation: Partial<Punctuation> | undefined
    }
  }
}

/**
 * Words the citations that the option `deferCitations` left in `nodes`, such as an item's content.
 * The result is a copy. With no convention they are neither sorted nor compressed, as in LaTeX.
 */
export function wordCitationsIn(
  nodes: readonly ElementContent[],
  bibliography: Cited,
  options: WordingOptions = {}
): ElementContent[] {
  return nodes.map((node) => {
    if (node.type !== 'element') return cloneNode(node)
    if (!node.data?.unworded) {
      const children = wordCitationsIn(node.children, bibliography, options)
      return {...cloneElement({...node, children: []}), children}
    }
    const {citation, punctuation} = node.data.unworded
    if (conventionOf(bibliography).citations) {
      // The command has settled whether this is a first citation.
      const cites = citation.cites.map((cite) => ({...cite, citedBefore: true}))
      return citationToHast({...citation, cites}, bibliography, options)
    }
    return citationToHast(citation, bibliography, {
      ...options,
      sortCitations: options.sortCitations ?? false,
      compressCitations: options.compressCitations ?? false,
      citationPunctuation: {...punctuation, ...options.citationPunctuation}
    })
  })
}
