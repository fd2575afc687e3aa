// docutils must read the reStructuredText without complaint, and find in it the text of each entry.
import {readFileSync} from 'node:fs'
import {convertBbl} from '../../../packages/bbl-to-hast/dist/convert.js'
import {run} from '../lib/programs.mjs'
import {firstDifference} from '../lib/tally.mjs'

const reader = `
import json, sys
from docutils import core, nodes

def read(source):
    settings = {'report_level': 5, 'halt_level': 5, 'doctitle_xform': False, 'docinfo_xform': False}
    tree = core.publish_doctree(source, settings_overrides=settings)
    faults = [m.astext() for m in tree.parse_messages + tree.transform_messages if m['level'] > 1]
    faults += ['link to ' + r['refuri'] for r in tree.findall(nodes.reference) if r['refuri'].startswith('javascript')]
    def text(block):
        if isinstance(block, nodes.paragraph): return block.astext()
        if not isinstance(block, (nodes.footnote, nodes.citation)): return repr(block)
        return ' '.join(['[%s]' % block[0].astext()] + [text(part) for part in block[1:]])
    return {'faults': faults, 'blocks': [text(block) for block in tree]}

json.dump([read(source) for source in json.load(sys.stdin)], sys.stdout)
`

/** docutils gives a formula's TeX, so both sides get a fixed word in place of each. */
const options = {math: () => 'formula', wrap: 60}

const flat = (text) => text.replace(/\s+/g, ' ').trim()

export async function checkRst(tally, bbls) {
  const awkward = readFileSync(new URL('fixtures/awkward.bbl', import.meta.url), 'utf8')
  const cases = [{name: 'awkward.bbl', bbl: awkward}, ...bbls]
  const sources = cases.flatMap(({bbl}) =>
    [options, {}].map((hooks) => convertBbl(bbl, {...hooks, to: 'rst'}).value)
  )
  // The system's Python is the one that has the system's docutils.
  const python = await run('/usr/bin/python3', ['-c', reader], {input: JSON.stringify(sources)})
  if (python.status !== 0) throw new Error(`docutils failed:\n${python.stderr}`)
  const results = JSON.parse(python.stdout)
  for (const [index, {name, bbl}] of cases.entries()) {
    const [withWords, withMath] = results.slice(2 * index)
    const want = convertBbl(bbl, {...options, to: 'text'})
      .value.split('\n\n')
      .map(flat)
    const difference = firstDifference(want.join('\n'), withWords.blocks.map(flat).join('\n'))
    tally.record(
      `${name} as reStructuredText`,
      withWords.faults[0] ?? withMath.faults[0] ?? difference
    )
  }
}
