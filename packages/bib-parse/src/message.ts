import type {VFileMessage} from 'vfile-message'

/** A stretch of text, by offsets. */
export interface Span {
  start: number
  end: number
}

/** Puts `text` in the place of a stretch of the source. */
export interface Edit extends Span {
  text: string
}

/** A message about a `.bib` file. It is `fatal` when text was lost, or had to be guessed at. */
export interface BibMessage extends VFileMessage {
  /** The key of the entry that it is about. */
  entry?: string
  /** Edits that mend the fault, when there is only one thing that can have been meant. */
  fix?: Edit[]
}
