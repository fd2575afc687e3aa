import {fromTex} from './from-tex.js'
import {textOf} from './nodes.js'
import type {TexOptions} from './options.js'

/** How TeX is read when only its text is wanted. */
export type TextOptions = Pick<TexOptions, 'macros' | 'language' | 'limits'>

/** Text with none of these reads the same to TeX. */
const special = /[\\{}$~%`'"<>]|[^ -~\u00a0-\u02ff\u0370-\ufefe]|\^\^|--|,,| {2}|^ | $/

/**
 * The text that a field prints, in Unicode: `Wei{\ss}` gives `Weiß`. A formula is read as text, so
 * `$\alpha^{2n}$` gives `α^(2n)`, and the math renderer is never loaded. Faults are not reported.
 */
export function texToText(tex: string, options: TextOptions = {}): string {
  if (!special.test(tex)) return tex
  const math = (formula: string): string => {
    const bracketed = formula.replace(/(?<=[\^_])\{(?!\d+\}|\\[a-z]+\})([^{}]{2,})\}/gi, '($1)')
    return textOf(fromTex(bracketed, {limits: options.limits, math: (source) => source}).children)
  }
  return textOf(fromTex(tex, {...options, math}).children).replace(/\n/g, ' ')
}
