// A whole page around some HTML.
import {readFileSync} from 'node:fs'
import {toHtml} from 'hast-util-to-html'
import type {Rendering} from './input.js'

/** HTML to put in the head, and on each side of the content. */
interface Frame {
  head: string
  before?: string
  after?: string
}

export function toDocument(
  {value, title, heading, language = 'en'}: Rendering & {title: string},
  {head, before = '', after = ''}: Frame
): string {
  const name = escapeHtml(title)
  return `<!doctype html>
<html lang="${language.replace(/[^A-Za-z\d-]/g, '')}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${name}</title>
${head}</head>
<body>
${before}<main>
${heading === undefined ? `<h1>${name}</h1>\n` : ''}${value.trimEnd()}
</main>
${after}</body>
</html>
`
}

/** A page that needs no other file. */
export function toStandalone(
  rendering: Rendering,
  stem: string | undefined,
  hasClient: boolean
): string {
  const title = rendering.title ?? rendering.heading ?? stem ?? 'Untitled'
  const script = hasClient ? `<script type="module">${readClient()}</script>\n` : ''
  return toDocument(
    {...rendering, title},
    {head: `<style>\n${readStylesheet()}</style>\n${script}`}
  )
}

export function readStylesheet({isBook = false} = {}): string {
  const book = isBook ? [import.meta.resolve('#bib-book-stylesheet')] : []
  const page = [
    import.meta.resolve('#bib-page-stylesheet'),
    import.meta.resolve('remark-bibtex/style.css')
  ]
  return [...page, ...book].map(readOwn).join('')
}

export function readClient(): string {
  return readOwn(import.meta.resolve('remark-bibtex/client'))
}

function readOwn(url: string): string {
  return readFileSync(new URL(url), 'utf8')
}

export function escapeHtml(value: string): string {
  return toHtml({type: 'text', value})
}
