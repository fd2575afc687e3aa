import {byId} from './dom'

const STEPS: Record<string, number> = {ArrowLeft: -1, ArrowRight: 1}

function select(tabs: HTMLElement[], chosen: HTMLElement | undefined): void {
  for (const tab of tabs) {
    tab.ariaSelected = String(tab === chosen)
    tab.tabIndex = tab === chosen ? 0 : -1
    byId(tab.getAttribute('aria-controls') ?? '').hidden = tab !== chosen
  }
}

/** Makes a `tablist` answer to clicks and arrow keys, and selects its first tab. */
export function connectTabs(list: Element): void {
  const tabs = [...list.querySelectorAll<HTMLElement>('[role=tab]')]
  for (const [index, tab] of tabs.entries()) {
    tab.addEventListener('click', () => select(tabs, tab))
    tab.addEventListener('keydown', ({key}) => {
      const step = STEPS[key]
      if (!step) return
      const next = tabs.at((index + step) % tabs.length)
      select(tabs, next)
      next?.focus()
    })
  }
  select(tabs, tabs[0])
}
