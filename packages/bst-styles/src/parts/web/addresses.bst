% ---- Web addresses, as people and programs write them ----
% LaTeX's \url prints what it is given, so the common escapes are taken out for it. An address
% with any other TeX goes to \url as it is typed, and unified-bibtex reads it there.

STRINGS { further.addresses scheme }
INTEGERS { left.as.typed }

% ( string -- found )
FUNCTION {has.scheme}
{ #1 #8 substring$ 'scheme :=
  scheme "https://" = scheme "http://" starts.with or scheme "ftp://" starts.with or
}

% ( character -- found ) Whether a backslash before it only protects it from TeX.
FUNCTION {is.special}
{ 'needle :=
  needle "_" = needle "%" = or needle "#" = or needle "&" = or needle "~" = or
}

% At a backslash: drops it, with the command if that only spells a character.
FUNCTION {scan.command}
{ #5 scan.peek "\url{" =
    { #4 "" }
    { #15 scan.peek "\textunderscore" =
        { #15 "_" }
        { #15 scan.peek "\textasciitilde" =
            { #15 "~" }
            { #2 scan.peek #2 #1 substring$ is.special not left.as.typed or 'left.as.typed :=
              #1 ""
            }
          if$
        }
      if$
    }
  if$
  scan.replace
}

% ( field -- string ) "a{\_}b" is "a_b".
FUNCTION {without.escapes}
{ duplicate$ scan.start #0 'left.as.typed :=
  'scan.more
    { glyph "{" = glyph "}" = or
        { #1 "" scan.replace }
        { glyph "$" = left.as.typed or 'left.as.typed := glyph "\" = 'scan.command 'scan.step if$ }
      if$
    }
  while$
  left.as.typed 'skip$ { pop$ scanned } if$
}

% ( -- found )
FUNCTION {before.address} { glyph " " = { #9 scan.peek #2 #8 substring$ has.scheme } { #0 } if$ }

% ( field -- address ) The first of "https://a; https://b". Leaves the others in
% `further.addresses`.
FUNCTION {first.address}
{ without.escapes "" 'further.addresses :=
  duplicate$ scan.start
  { scan.more before.address not and } 'scan.step while$
  glyph " " = left.as.typed not and
    { pop$ scanned position #1 + global.max$ substring$ 'further.addresses :=
      scan.passed duplicate$ #-1 #1 substring$ duplicate$ ";" = swap$ "," = or
        { #-2 global.max$ substring$ }
        'skip$
      if$
    }
    'skip$
  if$
}

% ( address -- string )
FUNCTION {without.scheme}
{ "https://" without.prefix "http://" without.prefix "www." without.prefix "dx." without.prefix }

% ( address -- string ) Enough to tell most addresses apart, at little cost.
FUNCTION {host.initials} { without.scheme #1 #5 substring$ purify$ lower.case }

% ( address -- string ) The same for all spellings of one address, whatever their
% scheme, letter case and percent escapes.
FUNCTION {fingerprint}
{ without.scheme scan.start
  'scan.more { glyph "%" = { #3 "" scan.replace } 'scan.step if$ } while$
  scanned purify$ lower.case
}

FUNCTION {escaped.glyph}
{ glyph "#" = { "%23" } { glyph "?" = { "%3F" } { glyph "<" = { "%3C" } { "%3E" } if$ } if$ } if$ }

% ( doi -- string ) Escapes what a DOI may hold and the path of a URL may not.
FUNCTION {escape.doi}
{ scan.start
  { scan.more left.as.typed not and }
    { glyph "#" = glyph "?" = or glyph "<" = or glyph ">" = or
        { #1 escaped.glyph scan.replace }
        'scan.step
      if$
    }
  while$
  scanned
}

% ( address -- string ) "10.1/x", from that, "doi:10.1/x" or "https://doi.org/10.1/x".
FUNCTION {bare.doi}
{ duplicate$ "10." starts.with
    'skip$
    { without.scheme "doi.org/" without.prefix
      "doi" without.label ":" without.prefix " " without.prefix
    }
  if$
}

% So that a document needs neither url nor hyperref.
FUNCTION {write.link.fallbacks}
{ "\providecommand{\href}[2]{#2}" write.line
  "\providecommand{\url}{\begingroup\catcode37=12 \catcode35=12 \unlinkedurl}" write.line
  "\providecommand{\unlinkedurl}[1]{\texttt{\detokenize{#1}}\endgroup}" write.line
}

% ( address -- string )
FUNCTION {url.command} { "\url{" "}" enclose }
