import {parseArgs} from 'node:util'
import {didYouMean, quote} from 'bib-util'
import {
  describeStyle,
  findLanguage,
  getStyle,
  getWords,
  languageTags,
  styleNames,
  suggestStyle
} from 'bst-styles'
import type {Io} from '../io/io.js'
import {UsageError} from '../usage-error.js'

const HELP = `Usage: bib style [NAME] [options]

Prints a built-in style as a .bst program, to use with BibTeX or to change.
With no NAME, lists the styles.

  -o, --output FILE            write there, not to standard output
      --citation-language TAG  the language of the style's words, if it has several, as in de
`

const FLAGS = {
  output: {type: 'string', short: 'o'},
  'citation-language': {type: 'string'},
  help: {type: 'boolean', short: 'h'}
} as const

/** `bib style`. */
export function run(args: string[], io: Io): number {
  const {values: flags, positionals} = parseArgs({args, options: FLAGS, allowPositionals: true})
  const [name, ...others] = positionals
  if (flags.help) io.print(HELP)
  else if (others.length > 0) throw new UsageError('name one style, as in `bib style apa7`')
  else
    io.write(
      flags.output,
      name === undefined ? listStyles() : sourceOf(name, flags['citation-language'])
    )
  return 0
}

function listStyles(): string {
  const width = Math.max(...styleNames.map(({length}) => length))
  return styleNames.map((name) => `${name.padEnd(width)}  ${describeStyle(name)}\n`).join('')
}

function sourceOf(name: string, language = 'en'): string {
  if (!findLanguage(language)) {
    throw new UsageError(
      `there are no words for ${quote(language)}; use ${languageTags.join(', ')}`
    )
  }
  const source = getStyle(name.replace(/\.bst$/i, ''), {words: getWords(language)})
  if (source !== undefined) return source
  const advice = didYouMean(suggestStyle(name)) || '; `bib style` lists them'
  throw new UsageError(`there is no built-in style ${quote(name)}${advice}`)
}
