import {compile} from 'bst-vm'

export const ENGINES = ['compiler', 'interpreter']

/** A style that runs `code` for each entry. */
export const styleOf = (code, more = '') => `ENTRY {author title} {} {label}
INTEGERS {i} STRINGS {s}${more}
FUNCTION {misc} {${code}}
READ
ITERATE {call.type$}
`

/** The string that `code` leaves on the stack, for an entry with this title. */
export function evaluate(code, title = '', options = {}) {
  const style = compile(styleOf(`${code} write$ newline$`), {wrap: false, ...options})
  const {bbl, messages} = style.run({bib: `@misc{key, title = {${title}}}\n`})
  if (messages.length > 0) throw messages[0]
  return bbl.slice(0, -1)
}

export const ruleIds = ({messages}) => messages.map(({ruleId}) => ruleId)
