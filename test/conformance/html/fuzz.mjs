// Random TeX must neither throw nor give anything that could run code.
import fc from 'fast-check'
import {convertBbl, formats} from '../../../packages/bbl-to-hast/dist/convert.js'
import {fromBbl} from '../../../packages/bbl-to-hast/dist/index.js'
import {findDanger, soup} from '../../../packages/bbl-to-hast/test/soup.js'

const limits = {expansions: 20_000}

function findFault(source, to) {
  const bbl = `\\begin{thebibliography}{9}\n\\bibitem[A(1)]{k} ${source}\n\\end{thebibliography}\n`
  try {
    convertBbl(bbl, {to, limits, substituteMacros: true})
    return findDanger(fromBbl(bbl, {limits})) ?? findDanger(fromBbl(source, {limits}))
  } catch (error) {
    return error.stack
  }
}

export function checkRandomInput(tally, numRuns) {
  const faults = fc.sample(soup(fc), {seed: 2, numRuns}).flatMap((source, index) => {
    const fault = findFault(source, formats[index % formats.length])
    return fault ? `${JSON.stringify(source)} gives ${fault}` : []
  })
  tally.record(`${numRuns} random inputs`, faults.slice(0, 5).join('\n'))
}
