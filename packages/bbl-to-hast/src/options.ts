import type {ElementContent, Root} from 'hast'
import type {VFile} from 'vfile'
import type {CitationOptions} from './cite/index.js'
import type {Convention} from './conventions/convention.js'
import type {Limits} from './limits.js'
import type {Bibliography, CitationMode} from './model.js'
import type {FontStyle} from './tex/style.js'

/** What a hook prints. A string is text, never markup. */
export type Rendered = string | ElementContent | ElementContent[]

/**
 * Prints a command. It is handed as many arguments, already rendered, as it declares, and then any
 * optional ones that stood before those: `(text, colour = []) => …` prints `\mark[red]{text}`.
 */
export type CommandHandler = (...args: ElementContent[][]) => Rendered

/** How a character was written, once macros are expanded. */
export interface Spelling {
  /** Its TeX, such as `\"{o}`, `\ss` or `--`; the character itself when it was typed as it is. */
  source: string
  /** The name of the accent command that made it, such as `"` or `v`. */
  accent?: string
}

/** How TeX is read. */
export interface TexOptions {
  /** Extra TeX definitions, read first, as those in a document's preamble are. */
  macros?: string | undefined
  /** Whether the input's own macro definitions count. Default: `true`. */
  substituteMacros?: boolean | undefined
  /** Show the braces that only group, as in `{DNA}`. Default: `false`. */
  keepBraces?: boolean | undefined
  /** What commands print, by name without the backslash. These win over every definition. */
  commands?: Readonly<Record<string, string | CommandHandler>> | undefined
  /**
   * Prints a command that nothing defines, given the groups after it and the optional arguments
   * before those. Nothing means as usual.
   */
  unknownCommand?:
    | ((
        name: string,
        args: ElementContent[][],
        optional: ElementContent[][]
      ) => Rendered | undefined)
    | undefined
  /** What characters print, once accents and ligatures are formed. Nothing means as usual. */
  characters?:
    | Readonly<Record<string, string>>
    | ((character: string, spelling: Spelling) => Rendered | undefined)
    | undefined
  /**
   * For each font style, a tag name, or a function that wraps the text. `roman` is text in
   * `\rm`, `\textrm` or their kin, which otherwise gets no element.
   */
  fonts?:
    | Partial<Record<FontStyle, string | ((children: ElementContent[]) => Rendered)>>
    | undefined
  /** Prints a formula, given its TeX with the input's macros expanded. Nothing means MathML. */
  math?: ((source: string, info: {display: boolean}) => Rendered | undefined) | undefined
  /** Changes the text before it is read. */
  before?: ((text: string) => string) | undefined
  /**
   * babel's name for the language of the text, or a function that gives it for an entry's key. It
   * turns on that language's shorthands, such as German's `"a` and `"=`.
   */
  language?: string | ((key: string) => string | undefined) | undefined
  /** Bounds on the work that the input may ask for. */
  limits?: Partial<Limits> | undefined
  /** Names the input in messages. */
  path?: string | undefined
  /** Names the entry in messages that arise outside any `\bibitem`. */
  entry?: string | undefined
}

/** How a `.bbl` is read. */
export interface ReadOptions extends Omit<TexOptions, 'entry'>, CitationOptions {
  /** How citations read. Default: what the convention, or else the labels, call for. */
  citations?: CitationMode | undefined
  /** What the style's class or package decides; see `findConvention`. Another `citations` drops it. */
  convention?: Convention | undefined
  /**
   * Leave each citation inside an entry as an empty `span`, for a caller that changes the list's
   * numbers or ids and then calls `wordCitationsIn`. Default: `false`.
   */
  deferCitations?: boolean | undefined
  /** Is told how many characters have been read. */
  onProgress?: ((done: number, total: number) => void) | undefined
}

/** How a `.bbl` becomes hast. */
export interface Options extends ReadOptions {
  /** Goes before the list, or gives what does. A string is a paragraph of text. */
  prologue?: Rendered | ((bibliography: Bibliography) => Rendered) | undefined
  /** Changes the finished tree, or returns another. */
  after?: ((tree: Root) => Root | undefined) | undefined
  /** Receives the messages. Without it they are in the tree's `data.messages`. */
  file?: VFile | undefined
}
