import {existsSync, readdirSync, readFileSync} from 'node:fs'

export const FIXTURES = new URL('fixtures/', import.meta.url)

export const fixtureNames = () =>
  readdirSync(FIXTURES, {withFileTypes: true})
    .filter((item) => item.isDirectory())
    .map(({name}) => name)

export const readFixture = (name, file, encoding) =>
  readFileSync(new URL(`${name}/${file}`, FIXTURES), encoding)

/** A fixture as `{style, bib, cite, minCrossrefs}`. Its `job.json` may hold any but the style. */
export function readJob(name) {
  const has = (file) => existsSync(new URL(`${name}/${file}`, FIXTURES))
  return {
    style: readFixture(name, 'style.bst'),
    bib: has('refs.bib') ? readFixture(name, 'refs.bib') : undefined,
    ...(has('job.json') && JSON.parse(readFixture(name, 'job.json')))
  }
}

/** A job's databases, under the names that they have when BibTeX runs it. */
export const databases = ({bib}) =>
  [bib].flat().map((value, index) => ({path: `refs${index || ''}.bib`, value}))
