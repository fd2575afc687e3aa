% ---- Page ranges ----
% A style says in `fewest.digits` how much of a range's last page it keeps.

STRINGS { first.page last.page further.pages }

% ( -- found ) Whether the two ends are as long as each other, and end in digits.
FUNCTION {ends.are.alike}
{ first.page text.length$ last.page text.length$ = last.page given and
    { first.page #-1 #1 substring$ is.digit last.page #-1 #1 substring$ is.digit and }
    { #0 }
  if$
}

% Makes "1021--9" into "1021--1029".
FUNCTION {complete.last.page}
{ first.page is.number last.page is.number and last.page given and
    { first.page #1 first.page text.length$ last.page text.length$ - substring$
      last.page * 'last.page :=
    }
    'skip$
  if$
}

% ( fewest.digits -- ) Drops the digits that both ends start with.
FUNCTION {shorten.last.page}
{ first.page scan.start
  { duplicate$ last.page text.length$ < scan.more and last.page #1 #1 substring$ glyph = and }
    { last.page #2 global.max$ substring$ 'last.page := scan.step }
  while$
  pop$
}

% ( range -- string )
FUNCTION {restyled.range}
{ duplicate$ "--" contains
    { scan.passed 'first.page :=
      scanned position #2 + global.max$ substring$ 'last.page :=
      first.page last.page * duplicate$ duplicate$ purify$ = swap$ " " contains not and
        { pop$ complete.last.page
          ends.are.alike { first.page fewest.digits shorten.last.page } 'skip$ if$
          first.page "--" * last.page *
        }
        'skip$
      if$
    }
    'skip$
  if$
}

% ( -- string ) "101--18, 140--42".
FUNCTION {page.range}
{ "" pages as.string en.dashes
  { duplicate$ ", " contains }
    { pop$ scan.passed scanned position #2 + global.max$ substring$ 'further.pages :=
      restyled.range comma further.pages
    }
  while$
  restyled.range comma
}
