// Compares the default mode with BibTeX, on the entries of a file that are clean, ASCII and classic.
import {findNameFaults, fromBib, toBib} from '../../../packages/bib-parse/dist/index.js'
import {compile} from '../../../packages/bst-vm/dist/index.js'
import {bibtex} from '../lib/programs.mjs'
import {firstDifference} from '../lib/tally.mjs'

/** Fields of BibLaTeX and Mendeley that the default mode maps and BibTeX ignores. */
const BIBLATEX_FIELDS =
  /^(?:date|journaltitle|location|city|(?:book|main)?(?:subtitle|titleaddon)|maintitle|addendum|pubstate|urldate|xdata|eventtitle|annotation|eprinttype|pagetotal)$/i
const BIBLATEX_VALUES = /^(?:month\s*=\s*["{]?\d+["}]?|type\s*=\s*["{](?:phd|ma)thesis["}])$/i
const BIBLATEX_TYPES =
  /^(?:online|electronic|www|thesis|report|(?:mv|supp)\w+|collection|reference|inreference|bookinbook|review|software|set|xdata)$/i

/** Gives nothing when the file has no such entry. */
export async function compareModes(bytes, style) {
  const tree = fromBib(bytes)
  const faulty = new Set(tree.data.messages.map(({entry}) => entry))
  const items = tree.children.filter(
    (node) => 'children' in node && !faulty.has(node.key ?? '') && isClassic(node)
  )
  if (!items.some(({type}) => type === 'entry')) return undefined
  const bib = items.map((item) => `${toBib(item)}\n`).join('')
  const {bbl} = await bibtex({bib, style})
  return {difference: firstDifference(bbl.toString(), compile(style).run({bib}).bbl)}
}

function isClassic(item) {
  const isForeign = (child) =>
    child.type === 'lineComment' ||
    BIBLATEX_FIELDS.test(child.name ?? '') ||
    BIBLATEX_VALUES.test(toBib(child)) ||
    hasGarbledName(child)
  return (
    !/[^\t-~]/.test(toBib(item)) &&
    !BIBLATEX_TYPES.test(item.entryType ?? '') &&
    !item.children.some(isForeign)
  )
}

/** The default mode mends a name that BibTeX would cut at a command, such as `M.\ H. Loew`. */
function hasGarbledName({name = '', value = ''}) {
  return /^(?:author|editor)$/i.test(name) && findNameFaults(value).length > 0
}
