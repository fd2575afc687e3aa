% ---- Looking inside a string ----

INTEGERS { needle.length }

% ( string label -- string ) The label, such as "arxiv:", matches in either case.
% Neither has braces.
FUNCTION {without.label}
{ duplicate$ 'needle := text.length$ 'needle.length :=
  duplicate$ #1 needle.length substring$ lower.case needle =
    { needle.length #1 + global.max$ substring$ }
    'skip$
  if$
}

% ( string part -- found ) The part has no braces.
FUNCTION {contains}
{ duplicate$ 'needle := text.length$ 'needle.length :=
  scan.start
  { scan.more needle.length scan.peek needle = not and } 'scan.step while$
  glyph "" = not
}

% ( character -- found )
FUNCTION {is.digit} { chr.to.int$ duplicate$ #47 > swap$ #58 < and }

% ( string -- found ) Whether it is all digits.
FUNCTION {is.number}
{ scan.start
  { scan.more { glyph is.digit } { #0 } if$ } 'scan.step while$
  glyph "" =
}

% ( text part -- found ) Whatever their letter case, braces and punctuation.
FUNCTION {part.of} { purify$ lower.case swap$ purify$ lower.case swap$ contains }

STRINGS { first.text second.text }

% ( text text -- found ) Whether either is a part of the other.
FUNCTION {overlap}
{ 'second.text := 'first.text :=
  first.text second.text part.of second.text first.text part.of or
 }
