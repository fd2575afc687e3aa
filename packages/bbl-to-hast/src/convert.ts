import type {Element} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {toBlocks} from './convert/blocks.js'
import {toLatex} from './convert/latex.js'
import {toMarkdown} from './convert/markdown.js'
import {toRst} from './convert/rst.js'
import {toText, withPlainSpaces} from './convert/text.js'
import {wrap} from './convert/wrap.js'
import {listToHast} from './list/index.js'
import type {Bibliography} from './model.js'
import type {ReadOptions} from './options.js'
import {readBbl} from './read-bbl.js'
import type {TexMessage} from './reporter.js'

/** What `convertBbl` can write. */
export const formats = ['html', 'markdown', 'text', 'rst', 'latex'] as const

/** One of `formats`. */
export type Format = (typeof formats)[number]

/** How a `.bbl` is written out. */
export interface ConvertOptions extends ReadOptions {
  /** Default: `'html'`. */
  to?: Format | undefined
  /** Goes first in the output, as it is, or gives what does. */
  prologue?: string | ((bibliography: Bibliography) => string) | undefined
  /** Breaks lines between words, to keep them to this many characters. Default: no limit. */
  wrap?: number | undefined
  /** Changes the finished output. */
  after?: ((value: string) => string) | undefined
}

/** The output, and what was wrong with the input. */
export interface Conversion {
  value: string
  messages: TexMessage[]
}

const writers: Record<Exclude<Format, 'latex'>, (section: Element) => string> = {
  // Only a hook can make a raw node, and that is how it asks for markup of its own.
  html: (section) => `${toHtml(section, {allowDangerousHtml: true})}\n`,
  markdown: (section) => toMarkdown(toBlocks(section)),
  text: (section) => toText(toBlocks(section)),
  rst: (section) => toRst(toBlocks(section))
}

/** Writes a `.bbl` as HTML, Markdown, plain text, reStructuredText or LaTeX. */
export function convertBbl(text: string, options: ConvertOptions = {}): Conversion {
  const {to = 'html', prologue: given = '', wrap: width, after} = options
  if (!formats.includes(to)) {
    throw new TypeError(`The option \`to\` is \`${to}\`; use ${formats.join(', ')}`)
  }
  if (width !== undefined && !(width >= 1)) {
    throw new TypeError(
      `The option \`wrap\` is \`${width}\`; use a number of characters, such as 72`
    )
  }
  let bibliography: Bibliography | undefined
  const read = (): Bibliography => (bibliography ??= readBbl(text, options))
  const prologue = typeof given === 'function' ? given(read()) : given
  const {value, messages} =
    to === 'latex'
      ? toLatex(text, options)
      : {value: writers[to](listToHast(read(), options)), messages: read().messages}
  const lines = width === undefined ? value : wrap(value, width, to)
  const body = to === 'text' ? withPlainSpaces(lines) : lines
  const whole = prologue + (prologue === '' || prologue.endsWith('\n') ? '' : '\n') + body
  return {value: after ? after(whole) : whole, messages}
}
