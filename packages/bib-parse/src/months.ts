/** The macros that styles define for the months. */
export const monthMacros: readonly string[] =
  'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')

/** The months in English, January first. */
export const monthNames: readonly string[] =
  'January February March April May June July August September October November December'.split(' ')

/** Each month in German, French, Spanish, Portuguese, Italian and Dutch, where it starts otherwise. */
const OTHER_NAMES = [
  'januar jänner janvier enero janeiro gennaio januari',
  'februar février fevrier febrero fevereiro febbraio februari',
  'märz maerz mrz mars marzo março maart mrt',
  'avril abril aprile',
  'mai mayo maio maggio mei',
  'juni juin junio junho giugno',
  'juli juillet julio julho luglio',
  'août aout agosto augustus',
  'septembre septiembre setembro settembre',
  'oktober octobre octubre outubro ottobre',
  'novembre noviembre novembro',
  'dezember décembre decembre diciembre dezembro dicembre'
]

let monthsBySpelling: Map<string, number> | undefined

/**
 * The month, from 1 to 12, that a text names: by number, or by its name or an abbreviation of it
 * in English or one of six other European languages.
 */
export function parseMonth(text: string): number | undefined {
  // JabRef has at times written the macro `jan` as `{#jan#}`.
  const word = text.toLowerCase().replace(/^[{#]|\.?[}#]?$/g, '')
  if (/^(?:0?[1-9]|1[0-2])$/.test(word)) return Number(word)
  monthsBySpelling ??= listSpellings()
  return monthsBySpelling.get(word)
}

function listSpellings(): Map<string, number> {
  const spellings = new Map<string, number>()
  for (const [index, english] of monthNames.entries()) {
    for (const name of `${english.toLowerCase()} ${OTHER_NAMES[index]}`.split(' ')) {
      for (const length of [3, 4, 5, name.length]) spellings.set(name.slice(0, length), index + 1)
    }
  }
  // Both juin and juillet start so.
  spellings.delete('jui')
  return spellings
}

/** What a style prints for a month: its own macro if it has one, else the English name. */
export function monthText(month: number, macros: ReadonlyMap<string, string>): string {
  return macros.get(monthMacros[month - 1] as string) ?? (monthNames[month - 1] as string)
}
