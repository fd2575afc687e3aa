import type {Parent, RootContent} from 'mdast'
import {isBracedMarker} from '../syntax/marker.js'
import {span} from './siblings.js'

const WORD_MARKERS = new Set(['[^ref]', '\\bibliography', '\\printbibliography'])
const CLOSING_FENCE = /^:{3,}$/
const HTML_MARKER = /^<div id=(["'])refs\1>\s*<\/div>\s*$/

/** Replaces each block that only says where the list goes with a `bibliographyMarker`. */
export function findMarkers(parent: Parent): void {
  const {children} = parent
  for (let index = 0; index < children.length; index++) {
    const node = children[index] as RootContent
    let value = markerSource(node)
    if (value === undefined) {
      if ('children' in node && node.type !== 'paragraph' && node.type !== 'table')
        findMarkers(node)
      continue
    }
    const closer =
      value.startsWith(':') && !/[\r\n]/.test(value) ? soleText(children[index + 1]) : ''
    const isClosed = CLOSING_FENCE.test(closer)
    if (isClosed) value += `\n${closer}`
    const position = span(node, isClosed ? children[index + 1] : node)
    children.splice(index, isClosed ? 2 : 1, {type: 'bibliographyMarker', value, position})
  }
}

function soleText(node: RootContent | undefined): string {
  if (node?.type !== 'paragraph' || node.children.length !== 1) return ''
  return node.children[0]?.type === 'text' ? node.children[0].value : ''
}

/** Whether the text of a paragraph only says where the list goes. */
export function isMarker(text: string): boolean {
  const [line = '', closer, more] = text.split(/\r\n?|\n/, 3)
  if (!WORD_MARKERS.has(line) && !isBracedMarker(line)) return false
  return closer === undefined || (line.startsWith(':') && CLOSING_FENCE.test(closer) && !more)
}

function markerSource(node: RootContent): string | undefined {
  if (node.type === 'html') return HTML_MARKER.test(node.value) ? node.value : undefined
  const value = soleText(node)
  if (!isMarker(value)) return undefined
  // Source that is longer than its text has an escape in it, as in `\[^ref]`.
  const {start, end} = (node as Parent).children[0]?.position ?? {}
  const isEscaped =
    start && end && start.line === end.line && end.column - start.column > value.length
  return isEscaped ? undefined : value
}
