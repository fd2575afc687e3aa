% ---- Mending names before BibTeX splits them ----
% BibTeX finds one initial in "J.R.R.", and takes the "fu" of "Kai-fu Lin" for a particle.
% The bibtex program also reads UTF-8 byte by byte: it would cut a first letter in two, and turn
% round a name that has its family name first. unified-bibtex reads whole characters.

STRINGS { unmended.names mended.names }

% ( offset -- string ) The character near the scanner, or nothing past either end.
FUNCTION {glyph.at} { position + duplicate$ #0 > { scanned swap$ #1 substring$ } { pop$ "" } if$ }

% ( offset -- code )
FUNCTION {code.at} { glyph.at duplicate$ "" = { pop$ #0 } 'chr.to.int$ if$ }

% ( offset -- code ) 0 for a whole character, which has a width as no byte of one has.
FUNCTION {byte.at}
{ duplicate$ glyph.at purify$ duplicate$ empty$ swap$ width$ or { pop$ #0 } 'code.at if$ }

% ( offset -- found ) Whether the bytes of a Chinese, Japanese or Korean character start there.
FUNCTION {is.east.asian.at} { byte.at #227 #237 is.between }

% ( -- count ) How long the gap at the scanner is, if it lies between two such characters.
FUNCTION {east.asian.gap}
{ glyph "," = glyph " " = or { #-3 is.east.asian.at } { #0 } if$
    { #1 is.east.asian.at { #1 } { #2 is.east.asian.at { #2 } { #0 } if$ } if$ }
    { #0 }
  if$
}

% ( -- count ) How many bytes the letter at the scanner has, if it is an initial of several.
FUNCTION {wide.initial}
{ #0 byte.at #191 > #0 is.east.asian.at not and
    { #-1 glyph.at duplicate$ empty$ swap$ "-" = or }
    { #0 }
  if$
    { #1 { duplicate$ byte.at #128 #191 is.between } { #1 + } while$ }
    { #0 }
  if$
}

% ( count opener -- ) Puts the next characters in braces, and leaves the scanner before them.
FUNCTION {scan.brace}
{ swap$ duplicate$ 'needle.length := scan.peek * "}" *
  scan.passed swap$ * scanned position needle.length + global.max$ substring$ * 'scanned :=
}

FUNCTION {mend.stop}
{ #1 code.at is.capital #-1 glyph.at "\" = not and { #1 ". " scan.replace } 'scan.step if$ }

FUNCTION {mend.hyphen}
{ #1 code.at is.small.letter #-1 glyph.at "\" = not and { #1 "{" scan.brace } 'scan.step if$ }

% In braces with a command, the bytes of a letter are one letter to BibTeX.
FUNCTION {mend.bytes}
{ east.asian.gap
    { east.asian.gap "" scan.replace }
    { wide.initial { wide.initial "{\relax " scan.brace } 'scan.step if$ }
  if$
}

FUNCTION {mend.glyph} { glyph "." = 'mend.stop { glyph "-" = 'mend.hyphen 'mend.bytes if$ } if$ }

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
