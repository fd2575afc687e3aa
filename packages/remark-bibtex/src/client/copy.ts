// The button that copies an entry's BibTeX.
import {all, around, create, on} from './dom.js'

/** How long the button says that it has copied, in milliseconds. */
const CONFIRMATION = 2000

/** The button is added as a source is opened, by when a framework has finished with the page. */
export function watchSources(): void {
  on('toggle', ({target}) => addButton(around(target, '.bib-source')))
  for (const source of all(document, '.bib-source[open]')) addButton(source)
}

function addButton(source: HTMLElement | null): void {
  const code = source?.querySelector('pre')
  // A theme's own code block may have brought a button.
  if (!source || !code || source.querySelector('button')) return
  const {copy = 'Copy', copied = 'Copied'} = source.dataset
  const button = create('button', 'bib-copy', copy)
  Object.assign(button, {type: 'button', ariaLive: 'polite'})
  button.onclick = async () => {
    if (!(await copyText(code))) return
    button.textContent = copied
    setTimeout(() => button.replaceChildren(copy), CONFIRMATION)
  }
  code.before(button)
}

/** Where the browser refuses, the text is left selected for the reader to copy. */
async function copyText(code: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(code.textContent)
    return true
  } catch {
    // A page that is served without TLS has no `clipboard`.
    getSelection()?.selectAllChildren(code)
    return document.execCommand('copy')
  }
}
