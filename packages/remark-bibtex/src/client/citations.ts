// When a card opens and closes, by mouse, keyboard and touch.
import {CARD, closeCard, openCard, placeCard} from './card.js'
import {around, on, onPageChange} from './dom.js'
import {fetchList, previewOf, rowsFor} from './rows.js'

/** A citation's link, the preview of one that has no link, and the names cut from a list. */
const TRIGGER = '[role=doc-biblioref],.citation span[title],.citation [data-title],.bib-more'

/** In milliseconds: a pointer that passes by opens nothing, and has time to reach the card. */
const OPEN_DELAY = 120
const CLOSE_DELAY = 250

/** Whose card is open. */
let active: HTMLElement | null = null
/** Whose trigger or card the pointer is on. */
let hovered: HTMLElement | null = null
/** What a mouse or a finger is pressing. */
let pressed: HTMLElement | null = null
let isTouch = false
let hasTabbed = false
let timer: number | undefined

export function watchCitations(): void {
  // Not `pointerover`, which also fires when a jump brings a citation under a resting pointer.
  on('pointermove', ({target, pointerType, buttons}) => {
    if (pointerType !== 'touch' && !buttons)
      hover(around(target, CARD) ? active : triggerAt(target))
  })
  on('pointerout', ({relatedTarget, pointerType}) => {
    if (pointerType !== 'touch' && !relatedTarget) hover(null)
  })
  on('pointerdown', ({target, pointerType}) => {
    pressed = triggerAt(target)
    isTouch = pointerType === 'touch'
    hasTabbed = false
    if (!pressed && !around(target, CARD)) show(null)
  })
  on('click', onClick)
  on('keydown', onKey)
  on('focusin', ({target}) => {
    const trigger = triggerAt(target)
    const isJumpBack = !hasTabbed && trigger?.id && hashOf(trigger) === location.hash
    if (!around(target, CARD) && !(trigger && trigger === pressed))
      show(isJumpBack ? null : trigger)
  })
  on('focusout', ({target, relatedTarget}) => {
    if (target === active && !hovered && !isTouch && !around(relatedTarget, CARD)) show(null)
  })
  on('hashchange', () => show(null))
  on('scroll', follow)
  on('resize', follow)
  onPageChange(() => active && !active.isConnected && show(null))
}

function triggerAt(target: EventTarget | null): HTMLElement | null {
  return around(target, CARD) ? null : around(target, TRIGGER)
}

function hashOf({id}: HTMLElement): string {
  return encodeURI(`#${id}`)
}

function hover(trigger: HTMLElement | null): void {
  if (trigger === hovered) return
  hovered = trigger
  clearTimeout(timer)
  if (trigger) previewOf(trigger)
  if (trigger !== active) timer = setTimeout(show, trigger ? OPEN_DELAY : CLOSE_DELAY, trigger)
}

/** A finger cannot hover, so its first tap opens the card and its second follows the link. */
function onClick(event: MouseEvent): void {
  const link = around(event.target, 'a[href]')
  const isFirstTap = isTouch && link && link === pressed && link !== active
  if (isFirstTap) {
    event.preventDefault()
    event.stopPropagation()
  }
  if (link && !isFirstTap) {
    // A link in the card must stay in the page until the browser has followed it.
    clearTimeout(timer)
    timer = setTimeout(show, 0, null)
  } else if (pressed) show(pressed)
  pressed = null
}

function onKey(event: KeyboardEvent): void {
  hasTabbed = event.key === 'Tab'
  pressed = null
  isTouch = false
  if (event.key !== 'Escape') return
  // A dialog around the citation stays open.
  if (active) event.preventDefault()
  if (around(event.target, CARD)) active?.focus()
  show(null)
}

function show(trigger: HTMLElement | null): void {
  clearTimeout(timer)
  if (trigger === active) return
  if (active) closeCard(active)
  active = trigger
  if (!trigger) return
  openCard(trigger, rowsFor(trigger))
  fetchList(trigger, () => trigger === active && openCard(trigger, rowsFor(trigger)))
}

function follow({target}: Event): void {
  if (active && !around(target, CARD)) placeCard(active)
}
