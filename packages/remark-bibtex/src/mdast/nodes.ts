import type {Literal, Node, Parent, PhrasingContent, RootContent, Text} from 'mdast'
// Declares `data.hName` and its kin.
import type {} from 'mdast-util-to-hast'

/** One key of a citation. */
export interface Cite {
  key: string
  /** Typed as `@{key}`. */
  braced?: boolean
  /** Typed as `-@key`. */
  suppressAuthor?: boolean
  position?: Node['position']
}

/** `[see @a, p. 3; @b]`, or `@a [p. 3]` in running text. */
export interface Citation extends Parent {
  type: 'citation'
  /** Whether the first key stands in the sentence, outside any brackets. */
  inText: boolean
  cites: Cite[]
  /** The space between an in-text key and its brackets, when it has brackets. */
  gap?: string
  /** What was typed before the citation and is not shown: the space before a superscript. */
  lead?: string
  /** Its notes, with a space between each two. The plugin adds the words of the citation around them. */
  children: PhrasingContent[]
}

/** The Markdown before or after one key. */
export interface CitationNote extends Parent {
  type: 'citationNote'
  /** Which of the citation's `cites` it belongs to. */
  cite: number
  side: 'prefix' | 'suffix'
  /** The space or comma typed between the note and its key. */
  separator: string
  children: PhrasingContent[]
}

/** A LaTeX command such as `\citep[p.~3]{a,b}`; `value` is its source. */
export interface CitationCommand extends Literal {
  type: 'citationCommand'
  /** Whether a `~`, TeX's no-break space, was typed before it. */
  tie?: boolean
  /** As in `Citation`. */
  lead?: string
}

/** A paragraph that says where the list goes; `value` is its source. */
export interface BibliographyMarker extends Literal {
  type: 'bibliographyMarker'
}

/** HTML that the plugin made, in `data.hName`, `data.hProperties` and `data.hChildren`. */
export interface BibtexOutput extends Literal {
  type: 'bibtexOutput'
  /** The node that it replaced, which is what remark-stringify prints. */
  typed?: RootContent
}

declare module 'mdast' {
  interface PhrasingContentMap {
    citation: Citation
    citationNote: CitationNote
    citationCommand: CitationCommand
    bibtexOutput: BibtexOutput
  }
  interface BlockContentMap {
    bibliographyMarker: BibliographyMarker
    bibtexOutput: BibtexOutput
  }
  interface RootContentMap {
    citation: Citation
    citationNote: CitationNote
    citationCommand: CitationCommand
    bibliographyMarker: BibliographyMarker
    bibtexOutput: BibtexOutput
  }
  interface TextData {
    /** What remark-stringify prints for this text, unescaped. */
    citationSource?: string
  }
  interface Data {
    /** On an image whose description cites: that description as nodes. */
    citationCaption?: PhrasingContent[]
  }
}

/** Text that remark-stringify prints as `source`, so that `@name` does not become `\@name`. */
export function verbatim(value: string, source = value): Text {
  return {type: 'text', value, data: {citationSource: source}}
}

export function notesOf(citation: Citation): CitationNote[] {
  return citation.children.filter((child) => child.type === 'citationNote')
}

/** Whether a suffix was typed right after its key, as in `[@a: 3]`. */
export function touchesKey(citation: Citation, {side, separator, cite}: CitationNote): boolean {
  return side === 'suffix' && separator === '' && !(citation.inText && cite === 0)
}
