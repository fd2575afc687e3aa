// Large real databases must render whole, with no TeX left on the page.
import {readdirSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {readBbl} from '../../../packages/bbl-to-hast/dist/index.js'
import {bibtex, kpsewhich} from '../lib/programs.mjs'
import {inParallel} from '../lib/tally.mjs'

const faults = /^(?:limit-|bad-math|unclosed-|unbalanced-)/

/** Commands that a title names on purpose are in typewriter type. */
function prose(nodes) {
  return nodes
    .map((node) => node.value ?? (node.tagName === 'code' ? '' : prose(node.children)))
    .join('')
}

function findFault(bbl, {items, messages}) {
  const expected = bbl.match(/^\\bibitem/gm).length
  if (items.length !== expected) return `${items.length} of ${expected} entries`
  const raw = items.find(({content}) => content.length === 0 || /\\[a-z]/i.test(prose(content)))
  if (raw) return `${raw.key} reads ${JSON.stringify(prose(raw.content))}`
  return messages.find(({ruleId}) => faults.test(ruleId))?.reason
}

export async function checkLargeDatabases(tally, full) {
  const folder = dirname(kpsewhich('tugboat.bib'))
  const names = full ? readdirSync(folder) : ['tugboat.bib', 'texbook3.bib', 'font.bib']
  const style = readFileSync(kpsewhich('plain.bst'))
  await inParallel(names, async (name) => {
    const bbl = (await bibtex({bib: readFileSync(join(folder, name)), style})).bbl.toString()
    const bibliography = readBbl(bbl)
    const unknown = bibliography.messages.filter(({ruleId}) => ruleId === 'unknown-command')
    const count = new Set(unknown.map(({entry}) => entry)).size
    const {length} = bibliography.items
    const share = ((100 * count) / length).toFixed(1)
    console.log(`${name}: ${count} of ${length} entries (${share}%) have an unknown command`)
    tally.record(name, findFault(bbl, bibliography))
  })
}
