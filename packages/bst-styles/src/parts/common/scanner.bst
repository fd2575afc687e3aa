% ---- Reading a string a character at a time ----
% The scanner stands on `glyph`, at `position` in `scanned`. It copies the string
% only to change it. Scans do not nest.

STRINGS { scanned glyph needle }
INTEGERS { position }

% ( string -- )
FUNCTION {scan.start} { 'scanned := #1 'position := }

% ( -- more ) The test of a scanning loop.
FUNCTION {scan.more} { scanned position #1 substring$ duplicate$ 'glyph := "" = not }

FUNCTION {scan.step} { position #1 + 'position := }

% ( -- string ) What lies behind the scanner.
FUNCTION {scan.passed} { scanned #1 position #1 - substring$ }

% ( count -- string ) The next characters, from `glyph` on.
FUNCTION {scan.peek} { scanned swap$ position swap$ substring$ }

% ( count replacement -- ) Replaces the next characters and moves past them.
% The replacement has no braces, which text.length$ would not count.
FUNCTION {scan.replace}
{ 'needle :=
  position + scanned swap$ global.max$ substring$
  scan.passed needle * swap$ * 'scanned :=
  position needle text.length$ + 'position :=
}

% ( string prefix -- found ) The prefix has no braces.
FUNCTION {starts.with} { duplicate$ 'needle := text.length$ #1 swap$ substring$ needle = }

% ( string prefix -- string ) The prefix has no braces.
FUNCTION {without.prefix}
{ 'needle := duplicate$ needle starts.with
    { needle text.length$ #1 + global.max$ substring$ }
    'skip$
  if$
}

% ( pages -- string ) Makes a lone hyphen an en dash.
FUNCTION {en.dashes}
{ scan.start
  'scan.more
    { glyph "-" =
        { #2 scan.peek "--" =
            { { #1 scan.peek "-" = } 'scan.step while$ }
            { #1 "--" scan.replace }
          if$
        }
        'scan.step
      if$
    }
  while$
  scanned
}

% ( pages -- several )
FUNCTION {several.pages}
{ scan.start
  { scan.more glyph "-" = glyph "," = or glyph "+" = or not and } 'scan.step while$
  glyph "" = not
}
