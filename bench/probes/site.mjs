// site.mjs PLUGIN PAGES ENTRIES: renders pages against refs.bib, from a cold start.
import assert from 'node:assert/strict'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {generatePages} from '../lib/generate.mjs'
import {report} from '../lib/measure.mjs'

const [plugin, count, entries] = process.argv.slice(2)
const when = async (name) =>
  plugin === name ? [[(await import(name)).default, {bibliography: 'refs.bib'}]] : []
const processor = unified()
  .use(remarkParse)
  .use(await when('remark-bibtex'))
  .use(remarkRehype)
  .use(await when('rehype-citation'))
  .use(rehypeStringify)

const times = []
const phases = {parse: 0, transform: 0, stringify: 0}
for (const page of generatePages(Number(count), Number(entries))) {
  const start = performance.now()
  const mdast = processor.parse(page)
  const parsed = performance.now()
  const hast = await processor.run(mdast, page)
  const transformed = performance.now()
  const html = processor.stringify(hast)
  const end = performance.now()
  times.push(end - start)
  phases.parse += (parsed - start) / count
  phases.transform += (transformed - parsed) / count
  phases.stringify += (end - transformed) / count
  assert.equal(
    html.split('id="ref-').length + html.split('id="bib-').length - 2,
    plugin === 'none' ? 0 : 20
  )
}
report({times, phases})
