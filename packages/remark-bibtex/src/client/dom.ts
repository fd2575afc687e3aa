/** Listens ahead of the page's own handlers, such as a router's, and to events that don't bubble. */
export function on<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void
): void {
  addEventListener(type, listener, true)
}

/** The element around an event's target that matches `selector`. */
export function around<Found extends HTMLElement>(
  target: EventTarget | null,
  selector: string
): Found | null {
  return target instanceof Element ? target.closest<Found>(selector) : null
}

export function all<Found extends HTMLElement>(root: ParentNode, selector: string): Found[] {
  return [...root.querySelectorAll<Found>(selector)]
}

export function create(tagName: string, className: string, ...children: Array<Node | string>) {
  const element = document.createElement(tagName)
  element.className = className
  element.append(...children)
  return element
}

/** Calls `listener` whenever a framework, or the parser, adds or removes part of the page. */
export function onPageChange(listener: () => void): void {
  new MutationObserver(listener).observe(document, {childList: true, subtree: true})
}
