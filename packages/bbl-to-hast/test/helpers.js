import {fromTex, readBbl} from 'bbl-to-hast'
import {toHtml} from 'hast-util-to-html'

export const tex = String.raw

export function html(nodes) {
  return toHtml(nodes, {characterReferences: {useNamedReferences: true}})
}

export function textOf(nodes = []) {
  return nodes.map((node) => node.value ?? textOf(node.children)).join('')
}

/** The HTML of one field. */
export function render(source, options) {
  return html(fromTex(source, options).children)
}

export function ruleIds({messages}) {
  return messages.map(({ruleId}) => ruleId)
}

/** A `.bbl` around the lines of `body`. */
export function list(body, prologue = '') {
  return `${prologue}\n\\begin{thebibliography}{9}\n\n${body}\n\n\\end{thebibliography}\n`
}

/** The text of each entry. */
export function entries(bbl, options) {
  return readBbl(bbl, options).items.map(({content}) => textOf(content))
}
