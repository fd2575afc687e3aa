import type {Citation} from 'bbl-to-hast'

/**
 * What a LaTeX command asks for. `cite` depends on the style; `nocite` prints nothing, and
 * `full` the whole entry.
 */
export interface CommandMeaning {
  form: Citation<unknown>['form'] | 'cite' | 'nocite' | 'full'
  bare?: boolean
}

export const commands: ReadonlyMap<string, CommandMeaning> = new Map<string, CommandMeaning>([
  ['cite', {form: 'cite'}],
  ['citep', {form: 'parenthetical'}],
  ['citet', {form: 'textual'}],
  ['citealp', {form: 'parenthetical', bare: true}],
  ['citealt', {form: 'textual', bare: true}],
  ['citeauthor', {form: 'author'}],
  ['citeyear', {form: 'year'}],
  ['citeyearpar', {form: 'parenthetical-year'}],
  ['citenum', {form: 'number'}],
  ['nocite', {form: 'nocite'}],
  ['bibentry', {form: 'full'}],
  // BibLaTeX's names for the same things.
  ['fullcite', {form: 'full'}],
  ['autocite', {form: 'parenthetical'}],
  ['parencite', {form: 'parenthetical'}],
  ['textcite', {form: 'textual'}]
])

/** A bound keeps a page of unclosed commands linear. */
const MAX_BRACE_DEPTH = 4

type Status = 'more' | 'done' | 'failed'

/** Reads `\citep*[see][p.~3]{a,b}` a character at a time, from after the backslash. */
export class CommandReader {
  name = ''
  starred = false
  /** The optional arguments, as TeX. */
  readonly notes: string[] = []
  /** Takes the next character, or `''` at the end of the text. */
  read: (character: string) => Status = this.inName
  private note = ''
  private keys = ''
  private depth = 0

  /** Reads a whole command, with its backslash. */
  static from(source: string): CommandReader {
    const reader = new CommandReader()
    for (const character of source.slice(1)) if (reader.read(character) !== 'more') break
    return reader
  }

  get keyList(): string[] {
    // Prettier escapes what would be emphasis in Markdown: `\nocite{\*}`.
    return this.keys
      .split(',')
      .map((key) => key.trim().replace(/\\([*_])/g, '$1'))
      .filter(Boolean)
  }

  private inName(character: string): Status {
    if (/[a-z]/i.test(character)) {
      this.name += character
      return 'more'
    }
    if (!commands.has(this.name)) return 'failed'
    this.read = this.between
    this.starred = character === '*'
    return this.starred ? 'more' : this.between(character)
  }

  private between(character: string): Status {
    if (character === '{') this.read = this.inKeys
    else if (character === '[' && this.notes.length < 2) this.read = this.inNote
    else if (character !== ' ' && character !== '\n') return 'failed'
    return 'more'
  }

  private inNote(character: string): Status {
    if (character === ']' && this.depth === 0) {
      this.notes.push(this.note)
      this.note = ''
      this.read = this.between
      return 'more'
    }
    if (character === '{') this.depth++
    if (character === '}') this.depth--
    this.note += character
    const unbalanced = this.depth < 0 || (character === '[' && this.depth === 0)
    return character === '' || unbalanced || this.depth > MAX_BRACE_DEPTH ? 'failed' : 'more'
  }

  private inKeys(character: string): Status {
    if (character === '}') return /[^\s,]/.test(this.keys) ? 'done' : 'failed'
    this.keys += character
    return character === '' || character === '{' ? 'failed' : 'more'
  }
}
