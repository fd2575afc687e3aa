import type {Extension} from '@codemirror/state'
import {byId} from './dom'
import {Editor} from './editor/editor'
import type {InputName, Point, TextFile} from './engine/protocol'

/** One of the three inputs: its editor, and the tab or heading that shows its file's name. */
export class SourceFile extends Editor {
  readonly #title: HTMLElement

  constructor(input: InputName, label: string, language: Extension, onEdit: () => void) {
    super(byId(input), {label, language, onEdit})
    this.#title = byId(`${input}-name`)
  }

  get name(): string {
    return this.#title.textContent
  }

  get file(): TextFile {
    return {path: this.name, value: this.text}
  }

  load({path, value}: TextFile): void {
    this.#title.textContent = path
    this.text = value
  }

  /** Brings the editor to the front, with the cursor at a point. */
  reveal(point: Point): void {
    this.#title.click()
    this.goTo(point)
  }
}
