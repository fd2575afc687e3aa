% ---- Web addresses, as people and programs write them ----

STRINGS { further.addresses scheme }

% ( string -- found )
FUNCTION {has.scheme}
{ #1 #8 substring$ 'scheme :=
  scheme "https://" = scheme "http://" starts.with or scheme "ftp://" starts.with or
}

% At a backslash: drops it, with the command if that only spells a character.
FUNCTION {scan.command}
{ #5 scan.peek "\url{" =
    { #4 "" }
    { #15 scan.peek "\textunderscore" =
        { #15 "_" }
        { #15 scan.peek "\textasciitilde" = { #15 "~" } { #1 "" } if$ }
      if$
    }
  if$
  scan.replace
}

% At a space: ends the address if another follows, as in "https://a; https://b".
FUNCTION {scan.space}
{ scanned position #1 + global.max$ substring$
  duplicate$ has.scheme swap$ "\url" starts.with or
    { scanned position #1 + global.max$ substring$ 'further.addresses :=
      scan.passed #-1 #1 substring$ duplicate$ ";" = swap$ "," = or
        { position #1 - 'position := }
        'skip$
      if$
      scan.passed 'scanned :=
    }
    { #1 "%20" scan.replace }
  if$
}

% ( field -- address ) The field's first address, free of TeX: "a{\_}b" is "a_b".
% Leaves the others in `further.addresses`.
FUNCTION {first.address}
{ scan.start
  "" 'further.addresses :=
  'scan.more
    { glyph "{" = glyph "}" = or
        { #1 "" scan.replace }
        { glyph "\" = 'scan.command { glyph " " = 'scan.space 'scan.step if$ } if$ }
      if$
    }
  while$
  scanned
}

% ( address -- string )
FUNCTION {without.scheme}
{ "https://" without.prefix "http://" without.prefix "www." without.prefix "dx." without.prefix }

% ( address -- string ) Enough to tell most addresses apart, at little cost.
FUNCTION {host.initials} { without.scheme #1 #5 substring$ lower.case }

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
  'scan.more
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
      "doi" without.label ":" without.prefix "%20" without.prefix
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
