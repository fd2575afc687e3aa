// The fonts, link and language that text is set in, and the elements that show them.
import type {Element} from 'hast'
import {element, hasClass} from '../nodes.js'

/** The ways in which text can be set. */
export type FontStyle =
  | 'roman'
  | 'emphasis'
  | 'italic'
  | 'slanted'
  | 'bold'
  | 'smallCaps'
  | 'sansSerif'
  | 'monospace'
  | 'underline'
  | 'superscript'
  | 'subscript'

/** An element that text is inside of. */
export type Mark = FontStyle | {readonly href: string}

/** How text is set at some point. Never changed in place. */
export interface Style {
  /** From the outermost. */
  readonly marks: readonly Mark[]
  readonly letterCase: 'upper' | 'lower' | undefined
  /** babel's name for it, in lower case. */
  readonly language: string | undefined
}

export const plainStyle: Style = {marks: [], letterCase: undefined, language: undefined}

const elements: Record<FontStyle, readonly [tagName: string, className?: string]> = {
  roman: ['span', 'roman'],
  emphasis: ['em'],
  slanted: ['i', 'slanted'],
  italic: ['i'],
  bold: ['strong'],
  smallCaps: ['span', 'smallcaps'],
  sansSerif: ['span', 'sans-serif'],
  monospace: ['code'],
  underline: ['u'],
  superscript: ['sup'],
  subscript: ['sub']
}

export function markToElement(mark: Mark): Element {
  if (typeof mark !== 'string') return element('a', {href: mark.href}, [])
  const [tagName, className] = elements[mark]
  return element(tagName, className ? {className: [className]} : {}, [])
}

export function fontStyleOf(node: Element): FontStyle | undefined {
  return (Object.keys(elements) as FontStyle[]).find((style) => {
    const [tagName, className] = elements[style]
    return node.tagName === tagName && (!className || hasClass(node, className))
  })
}

export function isLink(mark: Mark): boolean {
  return typeof mark !== 'string'
}

/** `style` without the marks that `remove` picks, and with `add`. */
export function restyle(style: Style, remove: (mark: Mark) => boolean, add?: Mark): Style {
  const marks = style.marks.filter((mark) => mark === add || !remove(mark))
  if (add && !marks.includes(add)) marks.push(add)
  return {marks, letterCase: style.letterCase, language: style.language}
}
