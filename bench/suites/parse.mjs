// tugboat.bib to a tree with positions.
import {readFileSync} from 'node:fs'
import {parse} from '@citation-js/plugin-bibtex/lib/input/file.js'
import {fromBib} from 'bib-parse'
import {kpsewhich} from '../../test/conformance/lib/programs.mjs'
import {medians, time} from '../lib/measure.mjs'
import {printRace} from '../lib/table.mjs'

export default function parseSuite() {
  const text = readFileSync(kpsewhich('tugboat.bib'), 'utf8')
  const samplers = [parse, fromBib].map((parser) => () => time(() => parser(text)))
  const [theirs, ours] = medians(samplers, {rounds: 15, warmUp: 3})
  printRace('Parsing', 'citation-js', [{work: 'tugboat.bib', theirs, ours, atLeast: 3}])
}
