import {BoundedCache, detach} from 'bib-util'
import type {Element} from 'hast'
import {loadTemml} from '#math'
import {cloneElement} from '../nodes.js'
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

const cache = new BoundedCache<Element | string>({entries: 2000})
let temml: ReturnType<typeof loadTemml> | undefined

/** A formula as a `math` element, or else the reason why it cannot be one. */
export function toMathml(source: string, display: boolean): Element | string {
  if (source.length > longestFormula) return `a formula may have ${longestFormula} characters`
  const key = `${display ? 'D' : 'T'}${source}`
  const result = cache.ensure(key, () => render(detach(source), display))
  return typeof result === 'string' ? result : {...cloneElement(result), data: {tex: source}}
}

function render(source: string, displayMode: boolean): Element | string {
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
  return parseMathml(markup) ?? 'it needs more than MathML'
}
