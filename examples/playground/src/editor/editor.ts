import {defaultKeymap, history, historyKeymap} from '@codemirror/commands'
import {bracketMatching, syntaxHighlighting} from '@codemirror/language'
import {type Diagnostic, lintGutter, setDiagnostics} from '@codemirror/lint'
import {EditorState, type Extension} from '@codemirror/state'
import {EditorView, keymap, lineNumbers} from '@codemirror/view'
import {classHighlighter} from '@lezer/highlight'
import type {Point, Problem} from '../engine/protocol'

interface EditorOptions {
  /** For screen readers. */
  label: string
  language: Extension
  /** Called after each change that the user makes. Without it the text is read-only. */
  onEdit?: () => void
}

function editing(onEdit: () => void): Extension {
  return [
    history(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    bracketMatching(),
    lintGutter(),
    EditorView.updateListener.of(({docChanged, transactions}) => {
      if (docChanged && !transactions.some((each) => each.isUserEvent('load'))) onEdit()
    })
  ]
}

/** A text with line numbers, colours, and problems marked where they are. */
export class Editor {
  readonly #view: EditorView

  constructor(parent: HTMLElement, {label, language, onEdit}: EditorOptions) {
    this.#view = new EditorView({
      parent,
      extensions: [
        onEdit ? editing(onEdit) : EditorState.readOnly.of(true),
        lineNumbers(),
        language,
        syntaxHighlighting(classHighlighter),
        EditorView.contentAttributes.of({'aria-label': label, tabindex: '0'})
      ]
    })
  }

  get text(): string {
    return this.#view.state.doc.toString()
  }

  set text(insert: string) {
    if (insert === this.text) return
    const changes = {from: 0, to: this.#view.state.doc.length, insert}
    this.#view.dispatch({changes, userEvent: 'load'})
  }

  /** Underlines the problems and marks their lines. */
  mark(problems: Problem[]): void {
    const diagnostics = problems.flatMap(({place, severity, reason, rule}): Diagnostic[] => {
      if (!place) return []
      const [from, to] = [this.#offset(place.start), this.#offset(place.end ?? place.start)]
      return [{from, to, severity, message: reason, source: rule}]
    })
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics))
  }

  goTo(point: Point): void {
    const anchor = this.#offset(point)
    this.#view.focus()
    this.#view.dispatch({
      selection: {anchor},
      effects: EditorView.scrollIntoView(anchor, {y: 'center'})
    })
  }

  /** The text may have changed since the point was found, so it is kept in range. */
  #offset({line, column}: Point): number {
    const {doc} = this.#view.state
    const {from, to} = doc.line(Math.min(line, doc.lines))
    return Math.min(from + column - 1, to)
  }
}
