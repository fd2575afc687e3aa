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

% ( string -- found ) Whether it is all digits.
FUNCTION {is.number}
{ scan.start
  { scan.more { glyph chr.to.int$ duplicate$ #47 > swap$ #58 < and } { #0 } if$ } 'scan.step while$
  glyph "" =
}
