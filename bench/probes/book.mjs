// book.mjs LISTS: builds the pages in pages/ from a cold start, with `one` list or a list on `each`.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import {syncBuiltinESMExports} from 'node:module'
import rehypeStringify from 'rehype-stringify'
import remarkBibtex from 'remark-bibtex'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {report, time} from '../lib/measure.mjs'

const site = process.argv[2] === 'one' && {folder: 'pages', list: 'references.md'}
const processor = unified()
  .use(remarkParse)
  .use(remarkBibtex, {bibliography: 'refs.bib', site, strict: true})
  .use(remarkRehype)
  .use(rehypeStringify)

const {readFileSync} = fs
const build = (path) => String(processor.processSync({path, value: readFileSync(path)}))
const paths = fs.readdirSync('pages').map((name) => `pages/${name}`)
const whole = time(() => {
  for (const path of paths) assert.match(build(path), site ? /#ref-|id="ref-/ : /#ref-|<h1/)
})

// What the plugin reads again, besides the page that it is building, after one page is saved.
const [built, edited] = paths
const text = readFileSync(edited)
const read = new Set()
fs.readFileSync = (path, ...rest) => {
  if (String(path).endsWith('.md') && !String(path).endsWith(built.slice(5))) read.add(path)
  return readFileSync(path, ...rest)
}
syncBuiltinESMExports()
fs.writeFileSync(edited, `[@work0]\n\n${text}`)
const afterEdit = time(() => build(built))
fs.writeFileSync(edited, text)
report({whole, afterEdit, readAgain: read.size})
