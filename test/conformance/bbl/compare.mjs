// Runs one job through real BibTeX and through bst-vm, and says where they differ.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {compile} from '../../../packages/bst-vm/dist/index.js'
import {databases} from '../../../packages/bst-vm/test/jobs.js'
import {inFolder, run} from '../lib/programs.mjs'
import {firstDifference} from '../lib/tally.mjs'

const latin1 = (bytes) => Buffer.from(bytes).toString('latin1')

/**
 * What real BibTeX makes of `{style, bib, cite, minCrossrefs}`, as Latin-1 strings. The log is the
 * style's part of it. Gives nothing when BibTeX itself crashes, hangs or runs out of room.
 */
export function runReference(job) {
  const {style, cite = ['*'], minCrossrefs = 2} = job
  const files = databases(job)
  const aux = [
    ...cite.map((key) => `\\citation{${key}}`),
    `\\bibdata{${files.map(({path}) => path)}}`,
    '\\bibstyle{style}\n'
  ].join('\n')
  const contents = Object.fromEntries(files.map(({path, value}) => [path, value]))
  return inFolder({...contents, 'job.aux': aux, 'style.bst': style}, async (cwd) => {
    const options = {cwd, encoding: 'latin1', timeout: 30_000}
    const {status, stdout} = await run('bibtex', [`-min-crossrefs=${minCrossrefs}`, 'job'], options)
    if (status !== 0 && status !== 2) return undefined
    const [, log, count = '0'] = /style\.bst\n(.*?)(?:\(There w\w+ (\d+) [a-z ]+\)\n)?$/s.exec(
      stdout
    )
    const bbl = readFileSync(join(cwd, 'job.bbl'), 'latin1')
    return {bbl, log, status, count: Number(count)}
  })
}

/** The first difference from the reference, of the compiler or of the interpreter. */
export function difference(job, want, engines = ['compiler', 'interpreter']) {
  for (const engine of engines) {
    const style = compile(job.style, {path: 'style.bst', exact: true, engine})
    const got = style.run({...job, bib: databases(job)})
    const found = Object.entries({
      '.bbl': firstDifference(want.bbl, latin1(got.bytes)),
      log: firstDifference(want.log, latin1(got.logBytes)),
      status: firstDifference(`${want.status}`, got.errors > 0 ? '2' : '0'),
      count: firstDifference(`${want.count}`, `${got.errors || got.warnings}`)
    }).find(([, text]) => text)
    if (found) return `${engine}: ${found.join(' ')}`
  }
  return undefined
}
