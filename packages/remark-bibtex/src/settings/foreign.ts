// Settings of pandoc and rehype-citation that have no effect here, for those who come from them.
import {didYouMean} from 'bib-util'
import {suggestStyle} from 'bst-styles'
import type {Place, Report} from '../report.js'
import {string} from './fields.js'
import type {Matter} from './front-matter.js'

/** In front matter these names are the site's own. */
const OPTIONS = {
  lang: 'set `citationLanguage` instead',
  path: 'put the folder in `bibliography` instead'
}

export function warnOfForeignSettings(
  options: Record<string, unknown>,
  matter: Matter,
  report: Report
): void {
  warnOfCsl(options.csl, report)
  warnOfCsl(matter.values.csl, report, matter.placeOf('csl'))
  for (const [name, advice] of Object.entries(OPTIONS)) {
    if (options[name] === undefined) continue
    report.warn('foreign-option', `The option \`${name}\` has no effect; ${advice}`)
  }
}

function warnOfCsl(csl: unknown, report: Report, place?: Place): void {
  if (csl === undefined) return
  const reason =
    '`csl` has no effect, as styles here are BibTeX’s: set `style` to the name or path of a `.bst`'
  const advice =
    didYouMean(suggestStyle(string.read(csl) ?? '')) || ', such as `numeric`, `apa7` or `ieee`'
  report.warn('csl', reason + advice, place)
}
