// Compares what a page shows and links before and after a rule's fixes.

import bibLint, {rules} from 'bib-lint'
import bibParse, {bibStringify} from 'bib-parse'
import {toHtml} from 'hast-util-to-html'
import {toHast} from 'mdast-util-to-hast'
import {applyCitations} from 'remark-bibtex'
import {unified} from 'unified'
import {VFile} from 'vfile'

const textOf = (html) => html.replace(/<[^<>]*>/g, '').replace(/&#x\w+;/g, '&')

/**
 * For each rule that says it changes what is printed: the HTML of an entry, less that change. The
 * fixes of every other rule must leave the HTML as it is.
 */
const LESS_ITS_EFFECT = {
  'title-capitals': (html) => html.toLowerCase(),
  'page-range': (html) => html.replace(/\b(?:pp?|pages?)\b\.?|[\s\p{Pd}−]/giu, ''),
  mojibake: (html) => html.toLowerCase().replace(/[^!-~]/g, ''),
  // Names are told apart, and so are printed in another order, with other words between them.
  names: (html) =>
    (textOf(html).match(/[\p{L}\p{N}]+/gu) ?? [])
      .filter((word) => !/^(?:and|et|al|others|editors?)$/.test(word))
      .sort()
      .join(' '),
  // A date that could not be read is now printed in the style's own words, with the same year.
  date: (html) => [...new Set(textOf(html).match(/\d{4}/g))].join()
}

export const fixableRules = Object.values(rules)
  .filter(({definition}) => definition.fixable)
  .map(({definition}) => definition.id)

export function fixWith(id, value) {
  const options = {preset: 'none', rules: {[id]: id === 'page-range' ? {twoHyphens: true} : true}}
  const processor = unified()
    .use(bibParse)
    .use(bibLint, {...options, fix: 'only'})
  return String(processor.use(bibStringify).processSync(value))
}

/** What differs on a page, other than by the stated effect of the rule `id`; nothing when all is well. */
export function compareShown(id, before, after, style, nocite = '*') {
  const [want, got] = [before, after].map((text) => show(text, style, nocite))
  const lessEffect = LESS_ITS_EFFECT[id] ?? ((html) => html)
  for (const key of new Set([...want.keys(), ...got.keys()])) {
    const [old = '', now = ''] = [want.get(key), got.get(key)]
    if (lessEffect(old) === lessEffect(now) && linksIn(old) === linksIn(now)) continue
    return `${key}:\n  before ${old}\n  after  ${now}`
  }
  return undefined
}

function linksIn(html) {
  return String(html.match(/href="[^"]*"/g))
}

/** Each entry's HTML by its key, without the numbers, which follow the order of the names. */
function show(bibliographyText, style, nocite) {
  const page = {type: 'root', children: []}
  applyCitations(page, new VFile(), {bibliographyText, style, nocite, bibliographyLinks: true})
  const items = toHtml(toHast(page)).matchAll(/<li [^>]*data-key="([^"]*)".*?<\/li>/gs)
  return new Map(
    Array.from(items, ([html, key]) => [
      key,
      html
        .slice(html.indexOf('<span class="bib-entry"'))
        .replace(/(<a [^>]*href="#[^"]*")[^>]*>\d+/g, '$1>')
        .replace(/\s+/g, ' ')
    ])
  )
}
