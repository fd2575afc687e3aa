// babel's languages, and the shorthands that they start with a `"`.
import type {Engine} from '../tex/engine.js'
import {command, each, expandable, type Table} from '../tex/meaning.js'
import {toSource} from '../tex/token.js'

/** With a space between each two: what follows the `"`, then what that prints. */
const hyphens = '-  |  "  =- ~‑'
const guillemets = '<« >»'
const lowQuotes = "`„ '“"
const umlauts = 'aä eë iï oö uü AÄ EË IÏ OÖ UÜ'
const german = `${hyphens} ${guillemets} ${lowQuotes} ${umlauts} sß zß SSS ZSZ //`

/** These only mark where a consonant is doubled when a word is broken, as in `Schi"ffahrt`. */
function unchanged(letters: string): string {
  return Array.from(letters + letters.toUpperCase(), (letter) => letter + letter).join(' ')
}

/** Each language by its names in babel and its ISO codes. */
const languages: ReadonlyArray<readonly [names: RegExp, shorthands: string]> = [
  [
    /^(?:n?(?:german|austrian|swissgerman)b?|deutsch|deu?|ger)$/,
    `${german} ${unchanged('cflmnprt')}`
  ],
  [
    /^(?:russianb?|ukrain(?:ian|eb)|belarusian|bulgarian|rus?|ukr?|be|bg|русский)$/,
    `${hyphens} ${guillemets} ${lowQuotes} ,\u202f`
  ],
  [/^(?:dutch|afrikaans|nld?|af)$/, `${hyphens} -- ${umlauts} \`„ '” yĳ YĲ //`],
  [/^(?:swedish|sv|swe)$/, `${hyphens} -- ${umlauts} wå WÅ ${unchanged('bdfglmnprst')}`],
  [/^(?:danish|dan?)$/, `${hyphens} -- ${guillemets} ${lowQuotes} //`],
  [/^(?:(?:ny)?norsk|norwegian|n[bno])$/, `${hyphens} ${guillemets} ${unchanged('bdefgklnprst')}`],
  [/^(?:finnish|fin?)$/, `${hyphens} -- ${guillemets} ${lowQuotes}`],
  [/^(?:polish|pl|pol)$/, `${hyphens} ${guillemets} \`„ '”`],
  [/^(?:portugu?ese?|brazil(?:ian)?|pt|por)$/, `${hyphens} -- ${guillemets}`],
  [/^(?:spanish|es|spa)$/, `${hyphens} ${guillemets} \`“ '” aª oº Aª Oº iï uü IÏ UÜ cç CÇ`]
]

/** A `"` that ends a word, so that the one at hand opens a quotation and is no shorthand. */
const quotation = /^[a-z\\{][^"]*(?<=\S)"(?![a-z`'=~|<>"/-])/i

/** Takes `ngerman`, `{German}`, `de-AT` and BibLaTeX's `langgerman`. */
function normalize(language: string): string {
  return /[a-zа-я]+/.exec(language.toLowerCase().replace(/^\W*lang/, ''))?.[0] ?? ''
}

export function selectLanguage({scope}: Engine, language: string | undefined): void {
  if (language) scope.style = {...scope.style, language: normalize(language)}
}

/** Prints the shorthand whose `"` has just been read, or else the `"`. */
export function readShorthand(tex: Engine): void {
  const {input, output, scope} = tex
  const ahead = input.ahead(200)
  const opensWord = output.isBetweenWords
  // Styles write Russian's dash into entries of any language.
  const dash = /^--[~*-]/.test(ahead) && (opensWord || shorthandOf(tex, ',') !== undefined)
  const printed = dash ? '—' : shorthandOf(tex, ahead.charAt(0))
  if (printed === undefined || (opensWord && quotation.test(ahead))) output.type('"', scope.style)
  else {
    const length = dash ? 3 : 1
    for (let count = 0; count < length; count++) input.nextSingle()
    tex.write(printed, {source: `"${ahead.slice(0, length)}`})
  }
}

function shorthandOf({scope}: Engine, character: string): string | undefined {
  const {language} = scope.style
  if (!language || character.trim() === '') return undefined
  const shorthands = languages.find(([names]) => names.test(language))?.[1].split(' ')
  return shorthands?.findLast((shorthand) => shorthand.startsWith(character))?.slice(1)
}

function readLanguage(tex: Engine): string {
  tex.input.optional()
  return toSource(tex.expandAll(tex.input.argument()))
}

export function babel(): Table {
  return {
    ...each(
      'selectlanguage otherlanguage',
      command((tex) => selectLanguage(tex, readLanguage(tex)))
    ),
    foreignlanguage: command((tex) => {
      const language = readLanguage(tex)
      tex.enterArgument()
      selectLanguage(tex, language)
    }),
    iflanguage: expandable((tex) => {
      const {input, scope} = tex
      const isCurrent = normalize(input.name()) === (scope.style.language ?? 'english')
      const [yes, no] = [input.argument(), input.argument()]
      input.insert(isCurrent ? yes : no)
    })
  }
}
