// The citations of the built-in styles that follow a manual, against pandoc with their CSL styles.
import {CSL_STYLES} from '../csl-styles/print.mjs'
import {inFolder, run} from '../lib/programs.mjs'
import {ourWording, tidy} from './compare.mjs'
import {bib as probe} from './probe.mjs'

const CSL_FOLDER = '/usr/share/citation-style-language/styles'

/** Invented. */
const bib = `${probe}
@book{nameless, title = {A Moorland Year}, publisher = {Fen Press}, year = 2008}
@article{unsigned, title = {Mist}, journal = {Moor Letters}, year = 2009}
@article{question, title = {Why Not Dig?}, journal = {Moor Letters}, year = 2003}
@book{undated, author = {Rui Ebner}, title = {Sedges}, publisher = {Fen Press}}
@book{office, author = {{Fen and Field Office}}, title = {Dykes}, publisher = {Fen Press}, year = 2015}
@book{four, author = {Al Gray and Bea Holt and Cy Ito and Di Joos}, title = {Gorse}, publisher = {Fen Press}, year = 2016}`

const GROUPS = [
  '[@pair]',
  '[@trio]',
  '[@pair; @trio; @solo]',
  '[@solo; @pair]',
  '[@pair; @trio]',
  '[@first; @second; @later]',
  '[@first]',
  '[@later; @first]',
  '[@nameless]',
  '[@unsigned]',
  '[@question]',
  '[@undated]',
  '[@office]',
  '[@four]'
]

const LOCATORS = [
  '[@pair, p. 3]',
  '[@pair, 3]',
  '[@pair, pp. 101-108]',
  '[@pair, pp. 321--328]',
  '[@pair, pp. 3, 7]',
  '[@pair, p. iv]',
  '[@pair, chap. 2]',
  '[@pair, sec. 2]',
  '[@pair, figure 2]',
  '[@first, p. 3]',
  '[see @pair, p. 3]',
  '[see @pair, p. 3; also @solo, p. 4]',
  '[@pair, p. 3; @solo]',
  '[-@pair, p. 3]'
]

const NAMES = [
  '[@solo, p. 3; @pair]',
  '[@pair, and others]',
  '[@pair, p. 3, for one]',
  '[-@pair]',
  '@pair',
  '@trio',
  '@first',
  '@office',
  '@pair [p. 3]',
  '@first [p. 3]'
]

/**
 * With a numbered style, pandoc leaves the names out of `@key`, and with Vancouver's and Nature's it
 * drops locators too. We keep both, so those are not compared.
 */
function citationsFor(style) {
  if (style === 'nlm' || style === 'nature') return GROUPS
  return style === 'ieee' ? [...GROUPS, ...LOCATORS] : [...GROUPS, ...LOCATORS, ...NAMES]
}

/** What the plugin prints instead, on purpose. */
const departures = {
  // The manual has "and" outside parentheses.
  apa7: {'@pair': 'Adler and Voss (2011)', '@pair [p. 3]': 'Adler and Voss (2011, p. 3)'},
  mla9: {
    // pandoc loses the space.
    '[@pair, chap. 2]': '(Adler and Voss, chap. 2)',
    '[@pair, sec. 2]': '(Adler and Voss, sec. 2)',
    '[@pair, figure 2]': '(Adler and Voss, fig. 2)',
    // pandoc prints nothing, which leaves no link to the list.
    '[-@pair]': '(Adler and Voss)'
  }
}

async function askPandoc(style, citations) {
  return inFolder({'refs.bib': bib}, async (cwd) => {
    const options = [
      '--citeproc',
      '--wrap=none',
      '--bibliography=refs.bib',
      `--csl=${CSL_FOLDER}/${CSL_STYLES[style]}.csl`
    ]
    const {stdout} = await run('pandoc', options, {cwd, input: citations.join('\n\n')})
    return stdout
      .match(/^<p>.*/gm)
      .slice(0, citations.length)
      .map((html) =>
        tidy(
          html
            .replaceAll('<sup>', '^')
            .replaceAll('</sup>', '$$')
            .replace(/<[^<>]*>/g, '')
            .replaceAll('&amp;', '&')
        )
      )
  })
}

export async function compareManuals(tally) {
  for (const style in CSL_STYLES) {
    const citations = citationsFor(style)
    const printed = await askPandoc(style, citations)
    const ours = ourWording(citations, {bibliographyText: bib, style}).citations
    for (const [index, source] of citations.entries()) {
      const want = departures[style]?.[source] ?? printed[index]
      tally.record(
        `${style}: ${source}`,
        want === ours[index] ? undefined : `want ${want}, got ${ours[index]}`
      )
    }
  }
}
