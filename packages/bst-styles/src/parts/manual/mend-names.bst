% ---- Mending names before BibTeX splits them ----
% BibTeX finds one initial in "J.R.R.". And the bibtex program reads UTF-8 byte by byte: it would
% cut a first letter in two, and turn round a name that has its family name first. unified-bibtex
% reads whole characters, so there the tests for bytes find nothing.

STRINGS { unmended.names mended.names }

% ( offset -- code ) The code of a character near the scanner, or 0 past either end.
FUNCTION {code.at}
{ position + duplicate$ #0 > { scanned swap$ #1 substring$ } { pop$ "" } if$
  duplicate$ "" = { pop$ #0 } 'chr.to.int$ if$
}

% ( offset -- string ) The character there.
FUNCTION {glyph.at} { position + scanned swap$ #1 substring$ }

% ( offset -- found ) Whether a later byte of a character is there.
FUNCTION {continues.at} { code.at #128 #191 is.between }

% ( offset -- found ) Whether the bytes of a Chinese, Japanese or Korean character start there.
FUNCTION {is.east.asian.at} { duplicate$ code.at #227 #237 is.between swap$ #1 + continues.at and }

% ( -- count ) How long the gap at the scanner is, if it lies between two such characters.
FUNCTION {east.asian.gap}
{ #-3 is.east.asian.at glyph "," = glyph " " = or and
    { #1 is.east.asian.at { #1 } { #2 is.east.asian.at { #2 } { #0 } if$ } if$ }
    { #0 }
  if$
}

% ( -- found )
FUNCTION {at.joined.initials} { glyph "." = #1 code.at is.capital and #-1 glyph.at "\" = not and }

% ( -- found ) Whether a word starts here with a letter of several bytes.
FUNCTION {at.wide.initial}
{ #0 code.at #191 > #1 continues.at and #0 is.east.asian.at not and
  #-1 glyph.at duplicate$ empty$ swap$ "-" = or and
}

% In braces with a command, the bytes are one letter to BibTeX.
FUNCTION {protect.initial}
{ #1 { duplicate$ continues.at } { #1 + } while$
  duplicate$ scan.peek "{\relax " "}" enclose scan.passed swap$ * swap$
  position + scanned swap$ global.max$ substring$ * 'scanned :=
}

FUNCTION {mend.glyph}
{ east.asian.gap
    { east.asian.gap "" scan.replace }
    { at.joined.initials
        { #1 ". " scan.replace }
        { at.wide.initial 'protect.initial 'scan.step if$ }
      if$
    }
  if$
}

% ( names -- names ) What is in braces stays. An entry asks for the same names several times.
FUNCTION {mended}
{ duplicate$ unmended.names =
    'pop$
    { duplicate$ 'unmended.names := scan.start #0 'brace.depth :=
      'scan.more
        { count.braces
          brace.depth #0 > glyph chr.to.int$ is.small.letter or 'scan.step 'mend.glyph if$
        }
      while$
      scanned 'mended.names :=
    }
  if$
  mended.names
}
