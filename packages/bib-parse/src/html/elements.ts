// The TeX for each element of HTML, JATS and MathML that turns up in fields.

/** Gives the TeX for an element from that of its child elements, all its content, and its attributes. */
type Handler = (content: string, children: string[], attributes: string) => string

/**
 * A style leaves the case of what is in braces alone, unless they start with a command. So `Zostera`
 * keeps its capital in `\textit{Zostera}`.
 */
const command =
  (name: string): Handler =>
  (content) =>
    `\\${name}{${content}}`

const unwrap: Handler = (content) => content
const block: Handler = (content) => ` ${content} `
const drop: Handler = () => ''

const span: Handler = (content, _, attributes) => {
  if (/small-?caps/.test(attributes)) return `\\textsc{${content}}`
  if (/italic/.test(attributes)) return `\\textit{${content}}`
  return /nocase/.test(attributes) ? `{${content}}` : content
}

const scripts: Handler = (_, [base = '', below = '', above = '']) =>
  `{${base}}_{${below}}^{${above}}`

/** `base`, then pairs of a subscript and a superscript; those after the marker go before the base. */
const PRESCRIPTS_MARKER = '\\relax '
const multiscripts: Handler = (_, [base = '', ...rest]) => {
  const marker = rest.includes(PRESCRIPTS_MARKER) ? rest.indexOf(PRESCRIPTS_MARKER) : rest.length
  const pair = ([below, above]: string[]) =>
    (below ? `_{${below}}` : '') + (above ? `^{${above}}` : '')
  const before = pair(rest.slice(marker + 1))
  return `${before && `{}${before}`}{${base}}${pair(rest.slice(0, marker))}`
}

const HANDLERS: [names: string, handler: Handler][] = [
  // HTML, and the JATS that Crossref and PubMed pass on.
  ['i italic cite var', command('textit')],
  ['em', command('emph')],
  ['b bold strong', command('textbf')],
  ['sc scp smallcaps', command('textsc')],
  ['tt code monospace', command('texttt')],
  ['u underline', command('underline')],
  ['sub inf subscript', command('textsubscript')],
  ['sup superscript', command('textsuperscript')],
  ['span', span],
  ['nc', (content) => `{${content}}`],
  ['a font small big roman named-content styled-content ext-link alternatives', unwrap],
  ['inline-formula formula tex tex-math', unwrap],
  ['p div sec title h1 h2 h3 h4 li ul ol list list-item br', block],
  // MathML, as in the titles of physics journals.
  ['math', (content) => `{$${content.trim()}$}`],
  ['mrow mstyle semantics mn mo mpadded', (content) => content.trim()],
  ['mi', (content, _, attributes) => identifier(content.trim(), attributes)],
  ['mtext', command('text')],
  ['msub munder', (_, [base = '', below = '']) => `{${base}}_{${below}}`],
  ['msup', (_, [base = '', above = '']) => `{${base}}^{${above}}`],
  ['msubsup munderover', scripts],
  ['mover', (_, [base = '', above = '']) => `\\overset{${above}}{${base}}`],
  ['mfrac', (_, [top = '', bottom = '']) => `\\frac{${top}}{${bottom}}`],
  ['msqrt', command('sqrt')],
  ['mfenced', (_, children) => `(${children.join(',')})`],
  ['mmultiscripts', multiscripts],
  ['mprescripts', () => PRESCRIPTS_MARKER],
  ['mspace', () => '\\,'],
  ['annotation annotation-xml none', drop]
]

function identifier(name: string, attributes: string): string {
  return /^[a-z]{2,}$/i.test(name) || /normal/.test(attributes) ? `\\mathrm{${name}}` : name
}

let handlers: Map<string, Handler> | undefined

/** The handler of an element, by its lower-case name without a namespace. */
export function findHandler(name: string): Handler | undefined {
  handlers ??= new Map(
    HANDLERS.flatMap(([names, handler]) => names.split(' ').map((each) => [each, handler] as const))
  )
  return handlers.get(name)
}
