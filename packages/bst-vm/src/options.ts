import type {BibInput} from 'bib-parse'
import type {VFileMessage} from 'vfile-message'
import type {Limits} from './limits.js'

/** Options that may be given to `compile` for every run, or to one run. */
export interface SharedOptions {
  /** List an uncited entry once this many listed ones cross-refer to it. Default 2. */
  minCrossrefs?: number | undefined
  /** Break lines at 79 columns, as BibTeX does. Default `true`. */
  wrap?: boolean | undefined
  /** Put each `@preamble` on its own line and keep the line breaks typed in it. Default `false`. */
  preambleLines?: boolean | undefined
  limits?: Partial<Limits> | undefined
}

export interface CompileOptions extends SharedOptions {
  /** The style's name in messages. */
  path?: string | undefined
  /** Work on bytes, and give what BibTeX 0.99d gives. Default `false`. */
  exact?: boolean | undefined
  /** The version of the style language. Default `'0.99'`. */
  dialect?: '0.99' | '0.98' | undefined
  /** Insist on one `ENTRY` and one `READ`, in their proper places. Default `true`. */
  sanityChecks?: boolean | undefined
  /**
   * `'compiler'`, the default, turns the style into JavaScript, and leaves it to the interpreter
   * where the host forbids that. `'interpreter'` never tries. The results are the same, but for
   * the point at which a run reaches `limits.steps`.
   */
  engine?: 'compiler' | 'interpreter' | undefined
}

export interface RunOptions extends SharedOptions {
  /** The databases: text, bytes, files, trees or the result of `toDatabase`. */
  bib?: BibInput | readonly BibInput[] | undefined
  /** Keys in order of citation; `'*'` stands for all the others. Default: every entry. */
  cite?: readonly (string | Uint8Array)[] | undefined
  /** Called as the entries pass through the style. The count may start again, once. */
  onProgress?: ((done: number, total: number) => void) | undefined
  /** Called before each step. The run then uses the interpreter. */
  trace?: ((step: TraceStep) => void) | undefined
}

export interface TraceStep {
  /** The step as the style spells it: `write$`, `#1`, `"text"`, `'name` or `{...}`. */
  token: string
  /** Its line in the style. */
  line: number
  /** How many functions and blocks enclose it. */
  depth: number
  /** The key of the current entry. */
  entry: string | undefined
  /** The stack before the step, bottom first, spelled like `token`. */
  stack: string[]
}

export interface RunResult {
  /** What the style wrote. */
  readonly bbl: string
  /** The same as bytes. In exact mode they are BibTeX's, which need not be valid UTF-8. */
  readonly bytes: Uint8Array
  readonly messages: VFileMessage[]
  /** The listed entries in their last order, as `cite$` spells them. */
  readonly keys: string[]
  /** What BibTeX prints while it runs the style. */
  readonly log: string
  /** The same as bytes. */
  readonly logBytes: Uint8Array
  /** BibTeX's count of error messages. It carries on after each. */
  readonly errors: number
  /** BibTeX's count of warnings. */
  readonly warnings: number
  /** `false` when a limit stopped the run. A message with `fatal: true` says which. */
  readonly finished: boolean
}

/** A compiled style. No run can change the result of another. */
export interface Style {
  run(options?: RunOptions): RunResult
}
