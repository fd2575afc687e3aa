% ---- Editions ----

STRINGS { edition.words }

% ( number -- string ) "2nd", "12th".
FUNCTION {english.ordinal}
{ duplicate$ #-1 #1 substring$ 'glyph :=
  duplicate$ #-2 #1 substring$ "1" =
    { "th" }
    { glyph "1" = { "st" } { glyph "2" = { "nd" } { glyph "3" = { "rd" } { "th" } if$ } if$ } if$ }
  if$
  *
}

% ( number -- string ) In English, "th" stands for every ending.
FUNCTION {ordinal}
{ duplicate$ "1" =
    { pop$ word.first.ordinal }
    { "0" word.ordinal "0th" = 'english.ordinal 'word.ordinal if$ }
  if$
}

% ( string -- found ) Whether it has the word for an edition already, as "Rev. ed." has.
FUNCTION {says.edition}
{ purify$ lower.case " " * 'edition.words :=
  edition.words "edition" contains edition.words " ed " contains or
  edition.words " edn " contains or edition.words " aufl" contains or
  edition.words "{}" word.edition part.of or
}

% ( -- string ) "2" from "2", "2nd", "2." or "Second", and nothing from "Revised".
FUNCTION {edition.number}
{ edition purify$ lower.case 'edition.words :=
  edition.words scan.start
  { scan.more { glyph is.digit } { #0 } if$ } 'scan.step while$
  scan.passed edition.words text.length$ position - #2 < when
  edition.words "first" = { pop$ "1" } 'skip$ if$
  edition.words "second" = { pop$ "2" } 'skip$ if$
  edition.words "third" = { pop$ "3" } 'skip$ if$
  edition.words "fourth" = { pop$ "4" } 'skip$ if$
  edition.words "fifth" = { pop$ "5" } 'skip$ if$
  edition.words "sixth" = { pop$ "6" } 'skip$ if$
  edition.words "seventh" = { pop$ "7" } 'skip$ if$
  edition.words "eighth" = { pop$ "8" } 'skip$ if$
  edition.words "ninth" = { pop$ "9" } 'skip$ if$
  edition.words "tenth" = { pop$ "10" } 'skip$ if$
}

% ( -- string ) The edition as this language counts, or else as it is typed.
FUNCTION {edition.ordinal} { edition.number duplicate$ empty$ { pop$ edition } 'ordinal if$ }
