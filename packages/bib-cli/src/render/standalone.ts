import {readFileSync} from 'node:fs'
import {toHtml} from 'hast-util-to-html'
import type {VFile} from 'vfile'
import type {Rendering} from './command.js'

/** A whole page around some HTML. It needs no other file. */
export function toDocument(
  {value, title, heading, language = 'en'}: Rendering,
  file: VFile
): string {
  const name = escapeHtml(title ?? heading ?? file.stem ?? 'Untitled')
  const css = [
    import.meta.resolve('#bib-page-stylesheet'),
    import.meta.resolve('remark-bibtex/style.css')
  ]
    .map((url) => readFileSync(new URL(url), 'utf8'))
    .join('')
  return `<!doctype html>
<html lang="${language.replace(/[^A-Za-z\d-]/g, '')}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${name}</title>
<style>
${css}</style>
</head>
<body>
<main>
${heading === undefined ? `<h1>${name}</h1>\n` : ''}${value.trimEnd()}
</main>
</body>
</html>
`
}

function escapeHtml(value: string): string {
  return toHtml({type: 'text', value})
}
