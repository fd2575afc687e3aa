import type {Element} from 'hast'
import {loadTemml} from '#math'
import {parseMathml} from './parse-mathml.js'

declare module 'hast' {
  interface ElementData {
    /** The TeX of a `math` element. */
    tex?: string
  }
}

const longestFormula = 2000

/** Temml's own macro expander is outside our limits, so it gets no definitions to expand. */
const definition =
  /\\(?:[egx]?def|(?:future)?let|(?:re)?newcommand|providecommand|global)(?![a-zA-Z])/

/** Some environments take a number of columns, and Temml makes as many as it is told. */
const otherEnvironment = /\\begin(?! ?\{(?:[a-zA-Z]*matrix|[dr]*cases|aligned|gathered|array)\})/

let temml: ReturnType<typeof loadTemml> | undefined

/** A formula as a `math` element, or else the reason why it cannot be one. */
export function toMathml(source: string, displayMode: boolean): Element | string {
  if (source.length > longestFormula) return `a formula may have ${longestFormula} characters`
  if (definition.test(source)) return 'define macros outside the formula'
  if (otherEnvironment.test(source)) return 'use a matrix, `cases`, `aligned` or `array`'
  temml ??= loadTemml()
  let markup: string
  try {
    markup = temml.renderToString(source, {displayMode, throwOnError: true, maxSize: [20, 200]})
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error)
    return reason
      .replace(/ at (?:position|end of input).*$/s, '')
      .replace(/;/g, ',')
      .trim()
  }
  const math = parseMathml(markup)
  return math ? {...math, data: {tex: source}} : 'it needs more than MathML'
}
