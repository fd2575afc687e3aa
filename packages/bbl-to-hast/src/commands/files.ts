// The commands that would use files or the terminal. None of them does.
import type {Engine} from '../tex/engine.js'
import {command, each, type Meaning, relax, type Table} from '../tex/meaning.js'
import {nextSolid, scanKeyword, scanNumber} from '../tex/quantities.js'
import type {Token} from '../tex/token.js'
import {ignoring, skipArguments} from './signatures.js'

function skipFileName(tex: Engine): void {
  let token = nextSolid(tex)
  if (token?.kind === 'begin') tex.input.group()
  else {
    while (token?.kind === 'text') token = tex.nextExpanded()
    if (token?.kind !== 'space') tex.input.back(token)
  }
}

/**
 * Reads a command's arguments and touches no file. A preamble loads files only for their macros,
 * each of which gets a message if it is missed, so only an entry gets one here.
 */
function refusing(read: (tex: Engine) => void): Meaning {
  return command((tex: Engine, {text}: Token) => {
    read(tex)
    if (!tex.input.lexer.inEntry) return
    tex.host.warn('file-access', `\`${text}\` was ignored; TeX cannot use files here`, text)
  })
}

export function files(): Table {
  return {
    ...each('input include @input', refusing(skipFileName)),
    ...each(
      'verbatiminput lstinputlisting includegraphics includepdf',
      refusing((tex) => skipArguments(tex, '*[{'))
    ),
    ...each(
      'openin openout',
      refusing((tex) => {
        scanNumber(tex)
        scanKeyword(tex, '=')
        skipFileName(tex)
      })
    ),
    ...each('closein closeout', refusing(scanNumber)),
    ...each(
      'read readline',
      refusing((tex) => {
        scanNumber(tex)
        scanKeyword(tex, 'to')
        tex.input.nextNonSpace()
      })
    ),
    write: refusing((tex) => {
      scanNumber(tex)
      tex.input.argument()
    }),
    ...each(
      'special directlua ShellEscape',
      refusing((tex) => skipArguments(tex, '{'))
    ),
    ...each('immediate endinput @auxout', relax),
    ...each('usepackage RequirePackage', ignoring('[{')),
    ...each('typeout message wlog errmessage @latex@warning', ignoring('{')),
    ...each('PackageWarning PackageWarningNoLine PackageInfo @latex@error', ignoring('{{')),
    PackageError: ignoring('{{{')
  }
}
