// tugboat.bib, whole, against the bibtex program.
import assert from 'node:assert/strict'
import {spawnSync} from 'node:child_process'
import {readFileSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {compile} from 'bst-vm'
import {root} from '../../scripts/lib/workspace.mjs'
import {inFolder, jobFiles, kpsewhich} from '../../test/conformance/lib/programs.mjs'
import {geometricMean, medians, time} from '../lib/measure.mjs'
import {printRace} from '../lib/table.mjs'

const STYLES = ['plain', 'plainnat', 'IEEEtran', 'ACM-Reference-Format', 'apacite']
const BIB_COMMAND = join(root, 'packages/bib-cli/dist/bin.js')

function measureStyle(name, bib, style, cwd) {
  const spawn = (command, ...args) => time(() => spawnSync(command, args, {cwd, stdio: 'ignore'}))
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
  const [exact, forgiving] = medians([warm(exactStyle), warm(defaultStyle)], {rounds: 7, warmUp: 3})
  const [theirs, whole, bare] = medians([real, command, () => spawn(process.execPath, '-e', '0')], {
    rounds: 7
  })
  return {name, theirs, exact, forgiving, command: whole - bare}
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
  const mean = (figure) => geometricMean(results.map((result) => result[figure]))
  const print = (title, figure, atLeast) =>
    printRace(`tugboat.bib to .bbl: ${title}`, 'bibtex', [
      ...results.map((result) => ({
        work: result.name,
        theirs: result.theirs,
        ours: result[figure]
      })),
      {work: 'geometric mean', theirs: mean('theirs'), ours: mean(figure), atLeast}
    ])
  print('exact mode, warm (the same bytes as BibTeX)', 'exact', 2)
  print('default mode, warm', 'forgiving', 2)
  print('bib bibtex, less Node’s bare start (the same bytes as BibTeX)', 'command', 1)
}
