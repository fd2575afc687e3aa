import {getStyle, styleNames} from 'unified-bibtex/bst-styles'
import * as manuals from 'unified-bibtex/bst-styles/manuals'
import type {TextFile} from './engine/protocol'

/** In a browser, the styles that follow a manual are at hand only when they are imported. */
const sources = new Map<string, () => string>([
  ...styleNames.map((name) => [name, () => getStyle(name) ?? ''] as const),
  ...Object.values(manuals).map((style) => [style.name, () => style.source()] as const)
])

/** A menu of the built-in styles, which also keeps each style that the user edits or opens. */
export class StylePicker {
  readonly #menu: HTMLSelectElement
  readonly #ownStyles = new Map<string, TextFile>()

  constructor(menu: HTMLSelectElement, onPick: (style: TextFile) => void) {
    this.#menu = menu
    menu.append(...Array.from(sources.keys(), (name) => new Option(name)))
    menu.addEventListener('change', () => onPick(this.picked))
  }

  get picked(): TextFile {
    const name = this.#menu.value
    return this.#ownStyles.get(name) ?? {path: `${name}.bst`, value: sources.get(name)?.() ?? ''}
  }

  /** Puts the user's own style in the menu and picks it, so that picking another loses nothing. */
  keep(style: TextFile): void {
    const label = `your ${style.path}`
    if (!this.#ownStyles.has(label)) this.#menu.append(new Option(label))
    this.#ownStyles.set(label, style)
    this.#menu.value = label
  }
}
