// The markers at the start of a line: those of quotes, list items and footnotes.

/** A place in a line. A tab runs to the next multiple of four columns, and may be taken in part. */
export class Cursor {
  readonly line: string
  at = 0
  /** The columns of white space before `at` that no container has taken. */
  indent = 0
  private column = 0

  constructor(line: string) {
    this.line = line
    this.skip(0)
  }

  get rest(): string {
    return this.line.slice(this.at)
  }

  get isBlank(): boolean {
    return this.at === this.line.length
  }

  /** Passes a marker of `length` characters, and the white space after it. */
  skip(length: number): void {
    const start = this.column + length
    this.column = start
    for (this.at += length; this.line[this.at] === ' ' || this.line[this.at] === '\t'; this.at++) {
      this.column += this.line[this.at] === ' ' ? 1 : 4 - (this.column % 4)
    }
    this.indent = this.column - start
  }
}

export type Container =
  | {type: 'blockquote'}
  | {type: 'listItem'; width: number; isEmpty: boolean}
  | {type: 'footnoteDefinition'; width: number; label: string}

const LIST_MARKER = /^(?:[-+*]|(\d{1,9})[.)])(?=[ \t]|$)/
const FOOTNOTE_MARKER = /^\[\^((?:\\.|[^\s[\]\\]){1,999})\]:/
export const THEMATIC_BREAK = /^([-*_])(?:[ \t]*\1){2,}[ \t]*$/

/** Whether the line goes on in an open container. If so, the cursor passes its marker. */
export function continues(container: Container, cursor: Cursor, codeIndent: number): boolean {
  if (container.type === 'blockquote') return cursor.indent < codeIndent && takeQuote(cursor)
  if (container.type === 'listItem') {
    // An item can start with one blank line, but not with two.
    if (container.isEmpty && cursor.isBlank) return false
    container.isEmpty = false
  }
  if (cursor.indent < container.width && !cursor.isBlank) return false
  cursor.indent = Math.max(0, cursor.indent - container.width)
  return true
}

/** Takes the marker of a new container, if one is at the cursor. */
export function openContainer(
  cursor: Cursor,
  codeIndent: number,
  inParagraph: boolean
): Container | undefined {
  const {indent, rest} = cursor
  if (indent >= codeIndent) return
  if (takeQuote(cursor)) return {type: 'blockquote'}
  const footnote = FOOTNOTE_MARKER.exec(rest)
  if (footnote) {
    cursor.skip(footnote[0].length)
    cursor.indent = 0
    return {type: 'footnoteDefinition', width: 4, label: footnote[1] as string}
  }
  const [marker, number = '1'] = LIST_MARKER.exec(rest) ?? []
  if (!marker || THEMATIC_BREAK.test(rest)) return
  if (inParagraph && (number !== '1' || rest.trimEnd() === marker)) return
  cursor.skip(marker.length)
  const gap = cursor.isBlank || cursor.indent > codeIndent ? 1 : cursor.indent
  cursor.indent -= gap
  return {type: 'listItem', width: indent + marker.length + gap, isEmpty: cursor.isBlank}
}

function takeQuote(cursor: Cursor): boolean {
  if (cursor.line[cursor.at] !== '>') return false
  cursor.skip(1)
  cursor.indent = Math.max(0, cursor.indent - 1)
  return true
}
