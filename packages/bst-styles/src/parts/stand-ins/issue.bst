% ---- Volume, number and pages ----

% ( -- string ) "12(3):101--118".
FUNCTION {issue.phrase}
{ number given volume empty$ and { "there's a number but no volume" warn } 'skip$ if$
  volume as.string number "(" ")" enclose *
  duplicate$ empty$ { pop$ page.phrase } { pages as.string en.dashes ":" join } if$
}

FUNCTION {article.pages} { page.phrase }

% These styles print none of an entry's identifiers.
FUNCTION {add.isbn} { skip$ }
FUNCTION {add.issn} { skip$ }
FUNCTION {add.doi} { skip$ }
FUNCTION {add.url} { skip$ }
