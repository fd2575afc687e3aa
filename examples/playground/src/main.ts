import {byId} from './dom'
import {Editor} from './editor/editor'
import * as languages from './editor/languages'
import type {Job, Outcome, Problem} from './engine/protocol'
import {Runner} from './engine/runner'
import {showProblems} from './messages'
import {acceptFiles, type OpenedFiles} from './open-files'
import samplePaper from './sample/paper.md'
import sampleDatabase from './sample/refs.bib'
import {SourceFile} from './source-file'
import {StylePicker} from './style-picker'
import {connectTabs} from './tabs'

const LIST_EVERYTHING = "---\nnocite: '*'\n---\n\n# All entries\n"

const runner = new Runner(show)
const citations = byId<HTMLSelectElement>('citations')
const bblView = new Editor(byId('bbl'), {label: 'The .bbl', language: languages.bbl})
const htmlView = new Editor(byId('html'), {label: 'The HTML', language: languages.html})

const sources = {
  markdown: new SourceFile('markdown', 'Markdown source', languages.markdown, update),
  bib: new SourceFile('bib', 'BibTeX database', languages.bib, update),
  bst: new SourceFile('bst', 'BibTeX style', languages.bst, () => {
    picker.keep(sources.bst.file)
    update()
  })
}

const picker: StylePicker = new StylePicker(byId('style'), (style) => {
  sources.bst.load(style)
  update()
})

/** Shown once, with the next result. */
let notices: Problem[] = []

function update(): void {
  byId('result').ariaBusy = 'true'
  runner.run({
    markdown: sources.markdown.file,
    bib: sources.bib.file,
    bst: sources.bst.file,
    citations: (citations.value || undefined) as Job['citations']
  })
}

/** Leaving the playground would lose the user's edits. */
function keepPageOnLinks(): void {
  for (const link of byId('page').querySelectorAll('a:not([href^="#"])')) {
    link.setAttribute('target', '_blank')
  }
}

/** After a failure the last good page stays, marked as out of date. */
function show({page, problems}: Outcome): void {
  if (page) {
    // The worker has sanitized it.
    byId('page').innerHTML = page.html
    keepPageOnLinks()
    bblView.text = page.bbl
    htmlView.text = page.html
  }
  byId('timing').textContent = page ? `${Math.ceil(page.milliseconds)} ms` : 'Out of date'
  byId('result').classList.toggle('stale', !page)
  byId('result').ariaBusy = 'false'
  showProblems([...notices, ...problems], sources)
  notices = []
}

function open({markdown, bib, bst, refused}: OpenedFiles): void {
  if (markdown) sources.markdown.load(markdown)
  // The sample paper cites nothing in another database.
  else if (bib && sources.markdown.text === samplePaper) sources.markdown.text = LIST_EVERYTHING
  if (bib) sources.bib.load(bib)
  if (bst) {
    sources.bst.load(bst)
    picker.keep(bst)
  }
  notices = refused.map((name) => ({
    severity: 'warning',
    reason: `${name} was not opened: the playground takes one .md, one .bst, and .bib files`
  }))
  update()
}

for (const list of document.querySelectorAll('[role=tablist]')) connectTabs(list)
citations.addEventListener('change', update)
acceptFiles(open)
sources.bst.load(picker.picked)
open({
  markdown: {path: 'paper.md', value: samplePaper},
  bib: {path: 'refs.bib', value: sampleDatabase},
  refused: []
})
