// The card itself. Its styles are set through the CSSOM, which a Content-Security-Policy allows.
import {create} from './dom.js'

export const CARD = '.bib-card'

/** In pixels: from the citation, before its start, and from the edges of the window. */
const GAP = 6
const OVERHANG = 32
const MARGIN = 8

let card: HTMLElement | undefined

export function openCard(trigger: HTMLElement, rows: HTMLElement[]): void {
  closeCard(trigger)
  if (rows.length === 0) return
  card = create('div', 'bib-card', ...rows)
  Object.assign(card, {id: 'bib-card', role: 'dialog', ariaLabel: trigger.textContent})
  // It stands outside what a framework owns, so it takes the look of the text by hand.
  const text = trigger.parentElement as HTMLElement
  const {color, fontFamily, direction} = getComputedStyle(text)
  Object.assign(card.style, {
    position: 'fixed',
    inset: 'auto',
    margin: 0,
    boxSizing: 'border-box',
    color: `var(--bib-card-color,${color})`,
    background: `var(--bib-card-background,${backgroundOf(text)})`,
    fontFamily,
    direction
  })
  card.style.setProperty('--bib-link', restingColor(trigger))
  const container = trigger.closest('dialog') ?? document.body
  container.append(card)
  // A popover is above all else, and the Tab key goes from its source to its links.
  card.popover = 'manual'
  card.showPopover?.({source: trigger})
  trigger.setAttribute('aria-describedby', card.id)
  placeCard(trigger)
}

export function closeCard(trigger: HTMLElement): void {
  trigger.removeAttribute('aria-describedby')
  card?.remove()
  card = undefined
}

/** Below the citation where it fits; otherwise on the side that has more room. */
export function placeCard(trigger: HTMLElement): void {
  if (!card) return
  const {style} = card
  const {top, bottom, left, width} = trigger.getBoundingClientRect()
  const windowWidth = Math.min(document.documentElement.clientWidth, innerWidth)
  const [above, below] = [top - GAP - MARGIN, innerHeight - bottom - GAP - MARGIN]
  style.visibility = bottom < 0 || top > innerHeight ? 'hidden' : ''
  style.left = '0'
  style.maxWidth = `min(var(--bib-card-width,30rem),${windowWidth - 2 * MARGIN}px)`
  const isBelow = card.scrollHeight < below || below > above
  style.maxHeight = `min(24rem,${isBelow ? below : above}px)`
  const {offsetWidth, offsetHeight} = card
  // A citation that runs over two lines is as wide as the text, and has its card in the middle.
  const start = left + Math.max(-OVERHANG, (width - offsetWidth) / 2)
  style.left = `${Math.max(MARGIN, Math.min(start, windowWidth - MARGIN - offsetWidth))}px`
  style.top = `${isBelow ? bottom + GAP : top - GAP - offsetHeight}px`
  // A box that scrolls must be reachable by keyboard.
  card.tabIndex = card.scrollHeight > offsetHeight ? 0 : -1
}

/** A link has other colours while it is hovered, focused or pressed, but its copy does not. */
function restingColor(link: HTMLElement): string {
  const copy = link.cloneNode() as HTMLElement
  link.after(copy)
  const {color} = getComputedStyle(copy)
  copy.remove()
  return color
}

/** The nearest opaque colour behind an element. */
function backgroundOf(element: Element | null): string {
  if (!element) return 'Canvas'
  const {backgroundColor} = getComputedStyle(element)
  return /rgba|\//.test(backgroundColor) ? backgroundOf(element.parentElement) : backgroundColor
}
