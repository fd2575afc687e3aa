// scale.mjs WORK: does one kind of work on refs.bib and page.md, and reports its time.
import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import bblToHast from 'bbl-to-hast'
import bibLint from 'bib-lint'
import bibParse, {bibStringify, fromBib} from 'bib-parse'
import {getStyle} from 'bst-styles'
import bstVm, {compile} from 'bst-vm'
import rehypeStringify from 'rehype-stringify'
import remarkBibtex from 'remark-bibtex'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {report, time} from '../lib/measure.mjs'

const bib = () => readFileSync('refs.bib')
const style = getStyle('plainnat')
const whole = (text, end) => assert.ok(String(text).trimEnd().endsWith(end))

const WORK = {
  nothing() {},
  parse: () => fromBib(bib()),
  run: () => whole(compile(style).run({bib: bib()}).bbl, '\\end{thebibliography}'),
  render() {
    const processor = unified()
      .use(bibParse)
      .use(bstVm, {style})
      .use(bblToHast)
      .use(rehypeStringify)
    const file = processor.processSync(bib())
    assert.deepEqual(file.messages, [])
    whole(file, '</section>')
  },
  lint: () => unified().use(bibParse).use(bibLint).use(bibStringify).processSync(bib()),
  page() {
    const plugin = [remarkBibtex, {bibliography: 'refs.bib', strict: true}]
    const processor = unified().use([remarkParse, plugin, remarkRehype, rehypeStringify])
    whole(processor.processSync(readFileSync('page.md')), '</section>')
  }
}

report({milliseconds: time(WORK[process.argv[2]])})
