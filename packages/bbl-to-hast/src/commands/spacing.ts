import type {Engine} from '../tex/engine.js'
import {command, each, type Meaning, symbol, type Table} from '../tex/meaning.js'
import {dimensionOf, em, nextSolid, scanDimension, scanGlue, scanNumber} from '../tex/quantities.js'
import {ignoring, printingLast, skipArguments} from './signatures.js'

export const tie = symbol('\u00a0')
const thinSpace = '\u202f'

/** Less than this only adjusts letters. */
const smallestSpace = em / 8

/** White space as wide as `width`, to the nearest em. */
export function emSpaces(width: number): string {
  return '\u2003'.repeat(Math.min(Math.max(Math.round(width / em), 1), 8))
}

function skip(tex: Engine, width: number): void {
  if (width < smallestSpace) return
  // An underlined gap is how some styles draw the dash for a repeated author.
  if (tex.scope.style.marks.includes('underline')) tex.write(emSpaces(width))
  else tex.space()
}

/** Two thin spaces are as wide as the space between words. */
function thin(tex: Engine): void {
  const isPair = /^\\(?:,|thinspace\b)/.test(tex.input.ahead(11))
  if (isPair) tex.input.next()
  tex.write(isPair ? '\u00a0' : thinSpace)
}

function breaking(read: (tex: Engine) => unknown): Meaning {
  return command((tex) => {
    read(tex)
    tex.output.lineBreak()
  })
}

/** `\xspace`: a space, unless punctuation or a group's end follows. */
function smartSpace(tex: Engine): void {
  const next = tex.input.next()
  tex.input.back(next)
  if (next?.kind === 'text' && !/^[,.'/?;:!)-]/.test(next.text)) tex.space()
}

/** The break was for another page's width. It parts two words, unless it is only a hint. */
function forceBreak(tex: Engine): void {
  const strength = tex.input.optional()?.[0]?.text ?? '4'
  if (strength === '4' && !/[-–—/]/.test(tex.output.lastCharacter)) tex.space()
}

export function spacing(): Table {
  return {
    ...each(
      'newblock hfil hfill hss dotfill',
      command((tex) => tex.space())
    ),
    ' ': command((tex) => skip(tex, em / 3)),
    ...each(
      'enskip enspace : ; > medspace thickspace',
      command((tex) => skip(tex, em / 2))
    ),
    quad: command((tex) => skip(tex, em)),
    qquad: command((tex) => skip(tex, 2 * em)),
    nobreakspace: tie,
    ...each(', thinspace', command(thin)),
    ...each(
      'hskip hglue',
      command((tex) => skip(tex, scanGlue(tex)))
    ),
    hspace: command((tex) => {
      tex.input.accept('*')
      skip(tex, dimensionOf(tex, tex.input.argument()))
    }),
    kern: command((tex) => {
      if (scanDimension(tex) >= smallestSpace) tex.write(thinSpace)
    }),
    unskip: command(({output}) => output.unskip()),
    ignorespaces: command((tex) => tex.input.back(nextSolid(tex))),
    '@xspace': command(smartSpace),
    ...each(
      'par endgraf newline smallskip medskip bigskip smallbreak medbreak bigbreak vfil vfill newpage clearpage cr crcr',
      command(({output}) => output.lineBreak())
    ),
    '\\': breaking((tex) => skipArguments(tex, '*[')),
    vskip: breaking(scanGlue),
    vspace: ignoring('*{'),
    addvspace: ignoring('{'),
    penalty: command(scanNumber),
    ...each('nolinebreak pagebreak nopagebreak', ignoring('[')),
    linebreak: command(forceBreak),
    discretionary: printingLast('{{'),
    ...each(
      `- / @ ! * negthinspace allowbreak break nobreak goodbreak filbreak leavevmode noindent indent
    null strut unkern unpenalty frenchspacing nonfrenchspacing sloppy fussy raggedright raggedleft
    centering samepage noboundary hidewidth ignorespacesafterend`,
      command(() => {})
    ),
    ...each('hyphenation enlargethispage', ignoring('*{'))
  }
}
