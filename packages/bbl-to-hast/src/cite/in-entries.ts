// A `\cite` inside an entry can be worded only when the list has its final labels and ids.
import type {ElementContent} from 'hast'
import type {Bibliography, Citation} from '../model.js'
import type {Punctuation, WordingOptions} from './options.js'
import {citationToHast} from './word-citation.js'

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
 * The nodes are not changed. As in LaTeX, citations are neither sorted nor compressed by default.
 */
export function wordCitationsIn(
  nodes: readonly ElementContent[],
  bibliography: Pick<Bibliography, 'items' | 'citations'>,
  options: WordingOptions = {}
): ElementContent[] {
  return nodes.map((node) => {
    if (node.type !== 'element') return node
    if (!node.data?.unworded) {
      return {...node, children: wordCitationsIn(node.children, bibliography, options)}
    }
    const {citation, punctuation} = node.data.unworded
    return citationToHast(citation, bibliography, {
      ...options,
      sortCitations: options.sortCitations ?? false,
      compressCitations: options.compressCitations ?? false,
      citationPunctuation: {...punctuation, ...options.citationPunctuation}
    })
  })
}
