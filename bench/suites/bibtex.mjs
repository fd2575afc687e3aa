// tugboat.bib, whole, against the bibtex program.
import assert from 'node:assert/strict'
import {readFileSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {compile} from 'bst-vm'
import {root} from '../../scripts/lib/workspace.mjs'
import {inFolder, jobFiles, kpsewhich} from '../../test/conformance/lib/programs.mjs'
import {geometricMean, medians, time, timeProcess} from '../lib/measure.mjs'
import {printRace} from '../lib/table.mjs'

const STYLES = ['plain', 'plainnat', 'IEEEtran', 'ACM-Reference-Format', 'apacite']
const BIB_COMMAND = join(root, 'packages/bib-cli/dist/bin.js')

function measureStyle(name, bib, style, cwd) {
  const spawn = (...command) => timeProcess(command, cwd)
  const real = () => spawn('bibtex', 'job')
  const command = () => spawn(process.execPath, BIB_COMMAND, 'bibtex', 'job')
  const written = (program) => {
    rmSync(join(cwd, 'job.bbl'), {force: true})
    program()
    return readFileSync(join(cwd, 'job.bbl'), 'utf8')
  }
  const exactStyle = compile(style, {exact: true})
  const defaultStyle = compile(style)

  const want = written(real)
  assert.ok(written(command) === want, `bib bibtex differs from BibTeX with ${name}`)
  assert.ok(exactStyle.run({bib}).bbl === want, `bst-vm differs from BibTeX with ${name}`)

  // A copy of the bytes for each run, so that nothing can be cached by identity.
  const warm = (compiled) => () => {
    const copy = Buffer.from(bib)
    return time(() => compiled.run({bib: copy}).bbl)
  }
  // BibTeX takes turns with each of its rivals, since the machine's speed drifts.
  // Starting a process leaves this one's memory slow to write to, so the run after it is not counted.
  const [theirs, , exact, forgiving] = medians(
    [real, warm(exactStyle), warm(exactStyle), warm(defaultStyle)],
    {rounds: 9, warmUp: 4}
  )
  const bare = () => spawn(process.execPath, '-e', '0')
  const asCommand = medians([real, command, bare], {rounds: 9})
  return {
    name,
    exact: {theirs, ours: exact},
    forgiving: {theirs, ours: forgiving},
    command: {theirs: asCommand[0], ours: asCommand[1] - asCommand[2]}
  }
}

export default async function bibtexSuite() {
  const bib = readFileSync(kpsewhich('tugboat.bib'))
  const results = []
  for (const name of STYLES) {
    const style = readFileSync(kpsewhich(`${name}.bst`))
    results.push(
      await inFolder(jobFiles({bib, style}), (cwd) => measureStyle(name, bib, style, cwd))
    )
  }
  const print = (title, race, targets) => {
    const rows = results.map((result) => ({work: result.name, ...result[race]}))
    const [theirs, ours] = ['theirs', 'ours'].map((side) =>
      geometricMean(rows.map((row) => row[side]))
    )
    const mean = {work: 'geometric mean', theirs, ours, ...targets}
    printRace(`tugboat.bib to .bbl: ${title}`, 'bibtex', [...rows, mean])
  }
  print('exact mode, warm (the same bytes as BibTeX)', 'exact', {atLeast: 1.8, aim: 2.5})
  print('default mode, warm', 'forgiving')
  print('bib bibtex, less Node’s bare start (the same bytes as BibTeX)', 'command')
}
