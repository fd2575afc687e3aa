import {decode} from 'unified-bibtex/bib-parse'
import {byId} from './dom'
import type {InputName, TextFile} from './engine/protocol'

export interface OpenedFiles extends Partial<Record<InputName, TextFile>> {
  /** The names of the files that no editor takes. */
  refused: string[]
}

const EXTENSIONS: [RegExp, InputName][] = [
  [/\.(md|markdown)$/i, 'markdown'],
  [/\.bib$/i, 'bib'],
  [/\.bst$/i, 'bst']
]

/** Sorts files by their kind. Several databases are joined into one. */
async function read(files: File[]): Promise<OpenedFiles> {
  const opened: OpenedFiles = {refused: []}
  for (const file of files) {
    const input = EXTENSIONS.find(([pattern]) => pattern.test(file.name))?.[1]
    const earlier = input && opened[input]
    if (!input || (earlier && input !== 'bib')) {
      opened.refused.push(file.name)
      continue
    }
    const {text} = decode(new Uint8Array(await file.arrayBuffer()))
    opened[input] = earlier
      ? {path: `${earlier.path} + ${file.name}`, value: `${earlier.value}\n${text}`}
      : {path: file.name, value: text}
  }
  return opened
}

/** Calls `open` with the files that are dropped anywhere on the page or chosen in the dialog. */
export function acceptFiles(open: (files: OpenedFiles) => void): void {
  const chooser = byId<HTMLInputElement>('files')
  chooser.addEventListener('change', async () => {
    open(await read([...(chooser.files ?? [])]))
    // So that the same file can be chosen again.
    chooser.value = ''
  })

  // The overlay covers the editors, which would otherwise paste a dropped file at the pointer.
  const overlay = byId('drop')
  addEventListener('dragenter', ({dataTransfer}) => {
    if (dataTransfer?.types.includes('Files')) overlay.hidden = false
  })
  overlay.addEventListener('dragover', (event) => event.preventDefault())
  overlay.addEventListener('dragleave', () => {
    overlay.hidden = true
  })
  overlay.addEventListener('drop', async (event) => {
    event.preventDefault()
    overlay.hidden = true
    open(await read([...(event.dataTransfer?.files ?? [])]))
  })
}
