// The TeX commands whose effect on the text after them is known. Any other may take a key, a label, a
// file name, code or a formula.
import {words} from './words.js'

/** Their one argument is running text. */
export const TEXT_COMMANDS = words(`emph textit textbf textsc textrm textsf textsl textup textmd
textnormal textsuperscript textsubscript underline mbox enquote mkbibquote mkbibemph mkbibitalic
mkbibbold mkbibparens`)

/** They take no argument. */
export const BARE_COMMANDS = words(`em it bf sc sl rm sf tt itshape bfseries scshape slshape upshape
rmfamily sffamily ttfamily normalfont relax TeX LaTeX BibTeX ldots dots slash textless textgreater
textendash textemdash ss ae AE oe OE aa AA o O l L i j`)

/** After one of these, nothing is known of the rest. */
export const OPAQUE_COMMANDS = words(`begin def edef gdef xdef let catcode newcommand renewcommand
providecommand csname`)
