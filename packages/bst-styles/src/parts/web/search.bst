% ---- Looking inside a string ----

INTEGERS { needle.length least most }

% ( string label -- string ) The label, such as "arxiv:", matches in either case.
% Neither has braces.
FUNCTION {without.label}
{ duplicate$ 'needle := text.length$ 'needle.length :=
  duplicate$ #1 needle.length substring$ purify$ lower.case needle purify$ =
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

% ( number least most -- found )
FUNCTION {is.between} { 'most := 'least := duplicate$ least < swap$ most > or not }

% ( code -- found ) Of ASCII.
FUNCTION {is.capital} { #65 #90 is.between }
FUNCTION {is.small.letter} { #97 #122 is.between }

% ( character -- found )
FUNCTION {is.digit} { chr.to.int$ #48 #57 is.between }

% ( string -- found ) Whether it is all digits.
FUNCTION {is.number}
{ scan.start
  { scan.more { glyph is.digit } { #0 } if$ } 'scan.step while$
  glyph "" =
}

STRINGS { first.text second.text }

% ( piece piece -- string string found ) Leaves the two in `first.text` and `second.text` too.
FUNCTION {both.given}
{ as.string 'second.text := as.string 'first.text :=
  first.text second.text first.text given second.text given and
}

% ( piece part -- found ) Whatever their letter case, braces and punctuation.
FUNCTION {part.of}
{ as.string purify$ lower.case swap$ as.string purify$ lower.case swap$ contains }

% ( piece piece -- found ) Whether either is a part of the other.
FUNCTION {overlap}
{ both.given { part.of second.text first.text part.of or } { pop$ pop$ #0 } if$ }

% ( left right glue -- string ) Like `join`, but adds nothing that `left` has already.
FUNCTION {join.if.new}
{ 'glue := duplicate$ empty$
    { pop$ as.string }
    { both.given { first.text second.text part.of unless } 'skip$ if$ glue join }
  if$
}
