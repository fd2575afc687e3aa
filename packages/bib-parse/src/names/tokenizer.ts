import {COMMA, HYPHEN, isWhite, LEFT_BRACE, RIGHT_BRACE, SPACE, separatorInTex, TIE} from 'bib-util'

/** What BibTeX complains of in a name. */
export type NameError = 'comma-at-end' | 'too-many-commas' | 'stray-brace'

/** Stands among the separators where BibTeX sets none, and so reads that of an earlier name. */
export const NO_SEPARATOR = '?'

/** Cuts one name at the white space, hyphens, ties and commas that are outside braces. */
export class Tokenizer {
  readonly tokens: string[] = []
  /** For each of the first two commas, the number of tokens before it. */
  readonly commas: number[] = []
  readonly errors: NameError[] = []
  separators = ''
  /** BibTeX starts with the braces that its search for "and" left open, so a group may run on. */
  depth: number
  private readonly text: string
  private readonly unicode: boolean
  private index = 0

  constructor(text: string, openBraces: number, unicode: boolean) {
    this.depth = openBraces
    this.unicode = unicode
    this.text = this.trimEnd(text)
    let separator = ' '
    while (this.index < this.text.length) {
      const found = this.nextSeparator()
      if (found === 0) {
        this.separators += separator
        this.tokens.push(this.token())
        const next = this.index < this.text.length ? this.nextSeparator() : COMMA
        separator = next === COMMA ? NO_SEPARATOR : String.fromCharCode(next)
      } else {
        if (found === COMMA && this.acceptComma()) separator = ','
        this.index++
      }
    }
    if (separator !== NO_SEPARATOR) this.separators += separator
  }

  private trimEnd(text: string): string {
    let end = text.length
    for (; end > 0; end--) {
      const code = text.charCodeAt(end - 1)
      if (code === COMMA) this.errors.push('comma-at-end')
      else if (!isWhite(code) && code !== HYPHEN && code !== TIE) break
    }
    return text.slice(0, end)
  }

  private acceptComma(): boolean {
    const accepted = this.commas.length < 2
    if (accepted) this.commas.push(this.tokens.length)
    else this.errors.push('too-many-commas')
    return accepted
  }

  /** The code of the separator that comes next, with all white space as a space; else 0. */
  private nextSeparator(): number {
    const code = this.text.charCodeAt(this.index)
    if (code > 127 && this.unicode) {
      const separator = separatorInTex(String.fromCharCode(code))
      return separator?.length === 1 ? separator.charCodeAt(0) : 0
    }
    if (isWhite(code)) return SPACE
    return code === COMMA || code === HYPHEN || code === TIE ? code : 0
  }

  private token(): string {
    const text = this.text
    let token = ''
    let start = this.index
    while (this.index < text.length && this.nextSeparator() === 0) {
      const code = text.charCodeAt(this.index++)
      if (code === LEFT_BRACE) this.skipGroup()
      else if (code === RIGHT_BRACE) {
        this.errors.push('stray-brace')
        token += text.slice(start, this.index - 1)
        start = this.index
      }
    }
    return token + text.slice(start, this.index)
  }

  private skipGroup(): void {
    this.depth++
    while (this.depth > 0 && this.index < this.text.length) {
      const code = this.text.charCodeAt(this.index++)
      if (code === LEFT_BRACE) this.depth++
      else if (code === RIGHT_BRACE) this.depth--
    }
  }
}
