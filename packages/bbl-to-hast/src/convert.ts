import type {Element} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {toBlocks} from './convert/blocks.js'
import {toLatex} from './convert/latex.js'
import {toMarkdown} from './convert/markdown.js'
import {toRst} from './convert/rst.js'
import {toText} from './convert/text.js'
import {listToHast} from './list/index.js'
import type {ReadOptions} from './options.js'
import {readBbl} from './read-bbl.js'
import type {TexMessage} from './reporter.js'

/** What `convertBbl` can write. */
export const formats = ['html', 'markdown', 'text', 'rst', 'latex'] as const

export type Format = (typeof formats)[number]

export interface ConvertOptions extends ReadOptions {
  /** Default: `'html'`. */
  to?: Format | undefined
  /** Goes first in the output, as it is. */
  prologue?: string | undefined
  /** Changes the finished output. */
  after?: ((value: string) => string) | undefined
}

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
  const {to = 'html', prologue = '', after} = options
  if (!formats.includes(to)) {
    throw new TypeError(`The option \`to\` is \`${to}\`; use ${formats.join(', ')}`)
  }
  const {value, messages} = to === 'latex' ? toLatex(text, options) : write(text, to, options)
  const whole = prologue + (prologue === '' || prologue.endsWith('\n') ? '' : '\n') + value
  return {value: after ? after(whole) : whole, messages}
}

function write(text: string, to: keyof typeof writers, options: ReadOptions): Conversion {
  const bibliography = readBbl(text, options)
  return {value: writers[to](listToHast(bibliography, options)), messages: bibliography.messages}
}
