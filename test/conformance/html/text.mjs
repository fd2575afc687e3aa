// The text of a tree, and how it is compared with that of a PDF.

export function textOf(nodes) {
  return nodes.map((node) => node.value ?? textOf(node.children)).join('')
}

/** A PDF keeps neither white space nor the length of a dash drawn from several. */
export function squeeze(text) {
  return text
    .normalize('NFKC')
    .replace(/[\s\p{Cf}]/gu, '')
    .replace(/[-_–—]{2,}/g, '—')
}

/** Whether `printed` is `entry`, perhaps after a label. Small capitals come out in either case. */
export function readsAs(printed, entry) {
  const [page, text] = [printed, entry].map((value) => squeeze(value).toUpperCase())
  if (text === '' || !page.endsWith(text)) return false
  return /^(?:|\[[^\]]*\]|\(?\d+[.)]?)$/.test(page.slice(0, -text.length))
}
