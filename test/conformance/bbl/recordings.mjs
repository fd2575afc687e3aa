// The files of the unit tests that real BibTeX writes.
import {cases} from '../../../packages/bib-cli/test/fixtures/bibtex/cases.js'
import {comparable, runCase} from '../../../packages/bib-cli/test/fixtures/bibtex/run-case.js'
import {FIXTURES, fixtureNames, readJob} from '../../../packages/bst-vm/test/jobs.js'
import {runReference} from './compare.mjs'

const COMMAND = new URL(
  '../../../packages/bib-cli/test/fixtures/bibtex/bibtex.json',
  import.meta.url
)

/** Yields each file's URL with the bytes that it should have. */
export async function* recordings() {
  for (const name of fixtureNames()) {
    const {bbl, log} = await runReference(readJob(name))
    yield [new URL(`${name}/bibtex.bbl`, FIXTURES), Buffer.from(bbl, 'latin1')]
    yield [new URL(`${name}/bibtex.log`, FIXTURES), Buffer.from(log, 'latin1')]
  }
  const results = Object.entries(cases).map(([name, job]) => [
    name,
    comparable(runCase(['bibtex'], job))
  ])
  yield [COMMAND, Buffer.from(`${JSON.stringify(Object.fromEntries(results), undefined, 2)}\n`)]
}
