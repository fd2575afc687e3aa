// The search box of a publication list.
import {all, around, on, onPageChange} from './dom.js'

const SEARCHED = '.bib-entry,.bib-links,.bib-badge,.bib-abstract p,.bib-award p'

/** Letters that Unicode does not take apart, each before what people type for it. */
const LETTERS = 'øo łl đd ðd ħh ıi ßss æae œoe þth ςσ'.split(' ')

export function watchSearchBoxes(): void {
  showBoxes()
  onPageChange(showBoxes)
  on('input', ({target}) => {
    const box = around(target, '.bib-search')
    if (box) filter(box, (target as HTMLInputElement).value)
  })
}

/** A box is hidden until there is a script to drive it. */
function showBoxes(): void {
  for (const input of all<HTMLInputElement>(document, '.bib-search[hidden] input')) {
    const box = around(input, '.bib-search') as HTMLElement
    box.hidden = false
    // rehype-sanitize disables every input.
    input.disabled = false
  }
}

function filter(box: HTMLElement, query: string): void {
  const words = fold(query).split(' ').filter(Boolean)
  let shown = 0
  for (const list of all(box.closest('.bibliography') ?? box, 'ol')) {
    const heading = headingOf(list)
    const items = all(list, 'li[data-key]')
    for (const item of items) {
      const text = fold(textOf(item))
      item.hidden = !words.every((word) => text.includes(word))
      if (!item.hidden) shown++
    }
    list.hidden = items.every((item) => item.hidden)
    if (heading) heading.hidden = list.hidden
  }
  for (const status of all(box, '[role=status]')) {
    status.textContent = words.length > 0 ? `${status.dataset.count}`.replace('#', `${shown}`) : ''
  }
}

/** A host may wrap a heading, with a link to it. */
function headingOf(list: HTMLElement): HTMLElement | undefined {
  const before = list.previousElementSibling as HTMLElement | null
  return before?.matches('.bib-group') || before?.querySelector('.bib-group') ? before : undefined
}

function textOf(item: HTMLElement): string {
  const cutNames = all(item, '.bib-more').map(({title, dataset}) => title || dataset.title)
  return [...all(item, SEARCHED).map((part) => part.textContent), ...cutNames].join(' ')
}

/** Leaves out case, accents and punctuation. */
function fold(text: string): string {
  const plain = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\p{Cf}'’]/gu, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
  return LETTERS.reduce((folded, pair) => folded.replaceAll(pair.charAt(0), pair.slice(1)), plain)
}
