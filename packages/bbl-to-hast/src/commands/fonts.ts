import type {Engine} from '../tex/engine.js'
import {command, each, type Meaning, relax, type Table, tableOf} from '../tex/meaning.js'
import {nextSolid, scanDimension, scanKeyword, scanNumber} from '../tex/quantities.js'
import {type FontStyle, type Mark, restyle, type Style} from '../tex/style.js'
import {type Token, textToken} from '../tex/token.js'
import {ignoring, readTarget} from './signatures.js'

type Change = (style: Style, tex?: Engine) => Style

const sloped: readonly Mark[] = ['emphasis', 'italic', 'slanted']
const shapes: readonly Mark[] = [...sloped, 'smallCaps']
const series: readonly Mark[] = ['bold']
const families: readonly Mark[] = ['roman', 'sansSerif', 'monospace']
const everything: readonly Mark[] = [...shapes, ...series, ...families]

/** Selects `mark` in place of the others of `axis`. */
function select(axis: readonly Mark[], mark?: FontStyle): Change {
  return (style) => restyle(style, (other) => axis.includes(other), mark)
}

/** Roman is the page's own font, so it is marked only for a hook. */
function selectRoman(axis: readonly Mark[]): Change {
  return (style, tex) => select(axis, tex?.host.options.fonts?.roman ? 'roman' : undefined)(style)
}

const upright = select(sloped)
const emphasized = select([], 'emphasis')
const emphasize: Change = (style) =>
  style.marks.some((mark) => sloped.includes(mark)) ? upright(style) : emphasized(style)

/** Scripts nest, unlike fonts. */
function script(mark: FontStyle): Change {
  return (style) => ({...style, marks: [...style.marks, mark]})
}

function letterCase(value: Style['letterCase']): Change {
  return (style) => ({...style, letterCase: value})
}

const axes = {
  normal: selectRoman(everything),
  roman: selectRoman(families),
  sansSerif: select(families, 'sansSerif'),
  monospace: select(families, 'monospace'),
  medium: select(series),
  bold: select(series, 'bold'),
  upright: select(shapes),
  italic: select(sloped, 'italic'),
  slanted: select(sloped, 'slanted'),
  smallCaps: select([], 'smallCaps')
}

function declaration(change: Change): Meaning {
  return command((tex) => {
    tex.scope.style = change(tex.scope.style, tex)
  })
}

function withArgument(change: Change): Meaning {
  return command((tex) => {
    tex.enterArgument()
    tex.scope.style = change(tex.scope.style, tex)
  })
}

/** What the name of a font file, or of a `\font` such as `\tenit`, says about its look. */
const fontNames: ReadonlyArray<readonly [RegExp, FontStyle]> = [
  [/tt\d*$/, 'monospace'],
  [/(?:ti|it)\d*$/, 'italic'],
  [/sl\d*$/, 'slanted'],
  [/(?:bx?|bf)\d*$/, 'bold'],
  [/c?sc\d*$/, 'smallCaps'],
  [/ss\d*$/, 'sansSerif']
]

function defineFont(tex: Engine, token: Token): void {
  const name = readTarget(tex, token)
  scanKeyword(tex, '=')
  let file = ''
  let next = nextSolid(tex)
  for (; next?.kind === 'text'; next = tex.nextExpanded()) file += next.text
  tex.input.back(next)
  if (scanKeyword(tex, 'at')) scanDimension(tex)
  else if (scanKeyword(tex, 'scaled')) scanNumber(tex)
  const mark = fontNames.find(([pattern]) => pattern.test(file))?.[1]
  if (name) tex.assign(name, declaration(select(everything, mark)))
}

/** TeX's own `\uppercase` changes the tokens, and knows ASCII only. */
function changeTokens(pattern: RegExp, change: (letters: string) => string): Meaning {
  return command((tex) => {
    tex.input.back(nextSolid(tex))
    const tokens = tex.input.argument()
    tex.input.insert(
      tokens.map((token) =>
        token.kind === 'text' ? textToken(token.text.replace(pattern, change)) : token
      )
    )
  })
}

export function fonts(): Table {
  return {
    ...tableOf(
      {
        em: emphasize,
        // The two-letter commands of LaTeX 2.09 start again from the normal font.
        rm: axes.normal,
        bf: select(everything, 'bold'),
        it: select(everything, 'italic'),
        sl: select(everything, 'slanted'),
        sf: select(everything, 'sansSerif'),
        sc: select(everything, 'smallCaps'),
        tt: select(everything, 'monospace'),
        normalfont: axes.normal,
        rmfamily: axes.roman,
        sffamily: axes.sansSerif,
        ttfamily: axes.monospace,
        mdseries: axes.medium,
        bfseries: axes.bold,
        upshape: axes.upright,
        itshape: axes.italic,
        slshape: axes.slanted,
        scshape: axes.smallCaps
      },
      declaration
    ),
    ...tableOf(
      {
        emph: emphasize,
        textnormal: axes.normal,
        textrm: axes.roman,
        textsf: axes.sansSerif,
        texttt: axes.monospace,
        textmd: axes.medium,
        textbf: axes.bold,
        textup: axes.upright,
        textit: axes.italic,
        textsl: axes.slanted,
        textsc: axes.smallCaps,
        underline: select([], 'underline'),
        underbar: select([], 'underline'),
        textsuperscript: script('superscript'),
        textsubscript: script('subscript'),
        MakeUppercase: letterCase('upper'),
        MakeLowercase: letterCase('lower'),
        NoCaseChange: letterCase(undefined)
      },
      withArgument
    ),
    uppercase: changeTokens(/[a-z]+/g, (letters) => letters.toUpperCase()),
    lowercase: changeTokens(/[A-Z]+/g, (letters) => letters.toLowerCase()),
    font: command(defineFont),
    ...each(
      `tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge selectfont
    boldmath unboldmath nocorr normalcolor`,
      relax
    ),
    ...each('fontfamily fontseries fontshape fontencoding mathversion linespread', ignoring('{')),
    fontsize: ignoring('{{'),
    usefont: ignoring('{{{{')
  }
}
