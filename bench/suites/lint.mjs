// `bib format` and `bib lint` against bibtex-tidy on `tugboat.bib`, as whole processes.
import {copyFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {inFolder, kpsewhich, run} from '../../test/conformance/lib/programs.mjs'
import {medians, timeProcess} from '../lib/measure.mjs'
import {printRace} from '../lib/table.mjs'

const script = (path) => [process.execPath, fileURLToPath(new URL(path, import.meta.url))]
const BIB = script('../../packages/bib-cli/dist/bin.js')
const TIDY = [
  ...script('../node_modules/bibtex-tidy/bin/bibtex-tidy'),
  'refs.bib',
  '--modify',
  '--quiet'
]

const RACES = [
  {
    work: 'format in place',
    theirs: TIDY,
    ours: [...BIB, 'format', '--quiet', 'refs.bib'],
    atLeast: 2,
    aim: 4
  },
  {
    work: 'lint, against its duplicate search',
    theirs: [...TIDY, '--duplicates'],
    ours: [...BIB, 'lint', 'refs.bib'],
    atLeast: 1.5
  }
]

export default function lintSuite() {
  const database = kpsewhich('tugboat.bib')
  return inFolder({}, async (cwd) => {
    const restore = () => copyFileSync(database, join(cwd, 'refs.bib'))
    const sampler = (command) => () => {
      restore()
      return timeProcess(command, cwd)
    }
    // A command that fails is quick.
    for (const [program, ...args] of RACES.flatMap(({theirs, ours}) => [theirs, ours])) {
      restore()
      const {status, stderr} = await run(program, args, {cwd})
      if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`)
    }
    const rows = RACES.map((race) => {
      const [theirs, ours] = medians([race.theirs, race.ours].map(sampler), {rounds: 7})
      return {...race, theirs, ours}
    })
    printRace('Formatting and linting tugboat.bib', 'bibtex-tidy', rows)
  })
}
