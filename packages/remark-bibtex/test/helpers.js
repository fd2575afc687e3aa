import {mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {select, selectAll} from 'hast-util-select'
import {toString as textOf} from 'hast-util-to-string'
import rehypeStringify from 'rehype-stringify'
import remarkBibtex from 'remark-bibtex'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {onTestFinished} from 'vitest'

export const bibliography = fileURLToPath(new URL('fixtures/refs.bib', import.meta.url))

/** Options that replace the usual database with some invented `@misc` entries. */
export function withKeys(...keys) {
  const entries = keys.map(
    (key) => `@misc{${key}, author = {Ann Other}, title = {Work}, year = 2000}`
  )
  return {bibliography: undefined, bibliographyText: entries.join('\n')}
}

/** A style that prints what `body` pushes for each entry. */
export function styleOf(body, label = '') {
  return `ENTRY {author title note} {} {}
FUNCTION {item} {"\\bibitem${label}{" cite$ * "}" * write$ newline$ ${body} write$ newline$}
FUNCTION {misc} {item} FUNCTION {article} {item} FUNCTION {book} {item}
FUNCTION {open} {"\\begin{thebibliography}{9}" write$ newline$}
FUNCTION {close} {"\\end{thebibliography}" write$ newline$}
READ EXECUTE {open} ITERATE {call.type$} EXECUTE {close}`
}

/** Runs the whole pipeline. `before` and `after` are remark plugins, `rehype` rehype plugins. */
export function render(input, options = {}, {before = [], after = [], rehype = []} = {}) {
  const file = input instanceof VFile ? input : new VFile(input)
  const processor = unified()
    .use(remarkParse)
    .use(before)
    .use(remarkBibtex, {bibliography, ...options})
    .use(after)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehype)
    .use(rehypeStringify, {allowDangerousHtml: true})
  const tree = processor.runSync(processor.parse(file), file)
  const all = (selector) => selectAll(selector, tree)
  const texts = (selector) => all(selector).map((node) => textOf(node).replaceAll('\u00a0', ' '))
  return {
    file,
    all,
    texts,
    one: (selector) => select(selector, tree),
    html: processor.stringify(tree),
    text: texts('p')[0],
    keys: all('li[data-key]').map((item) => item.properties.dataKey),
    rules: file.messages.map(({ruleId}) => ruleId)
  }
}

/** What is wrong with the ids of a page and the links to them. */
export function brokenLinks({all}) {
  const ids = all('[id]').map((node) => node.properties.id)
  const targets = all('a[href^="#"]').map((node) =>
    decodeURIComponent(node.properties.href.slice(1))
  )
  return [
    ...ids.filter((id, index) => ids.indexOf(id) !== index).map((id) => `twice: ${id}`),
    ...targets.filter((id) => !ids.includes(id)).map((id) => `missing: ${id}`)
  ]
}

/** A folder with these files in it, for the length of one test. */
export function folderWith(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'remark-bibtex-')))
  onTestFinished(() => rmSync(folder, {recursive: true}))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), {recursive: true})
    writeFileSync(join(folder, name), content)
  }
  return folder
}

export function thrownBy(work) {
  try {
    work()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown')
}
