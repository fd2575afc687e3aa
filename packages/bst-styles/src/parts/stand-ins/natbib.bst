% ---- What natbib's styles add: links, numbers, and a letter after the year ----

% ( names -- block )
FUNCTION {heading} { key otherwise }

% As in the original, a missing year may be warned of twice.
FUNCTION {date.phrase}
{ year "year" required as.string month empty$ 'skip$ { month " " * swap$ * } if$ natbib.letter * }

FUNCTION {require.date} { "year" required }

% ( -- string ) An article's number takes the place of its pages.
FUNCTION {article.pages} { eid empty$ 'page.phrase { "art." eid numbered } if$ }

% ( -- string ) "12(3):101--118", with places where the line may break.
FUNCTION {issue.phrase}
{ number given volume empty$ and { "there's a number but no volume" warn } 'skip$ if$
  volume as.string number "\penalty0 (" ")" enclose *
  duplicate$ empty$
    { pop$ article.pages }
    { eid empty$ { pages as.string en.dashes } 'eid if$ ":\penalty0 " join }
  if$
}

% ( block piece -- block )
FUNCTION {add.own.block} { duplicate$ empty$ 'pop$ { swap$ write.block } if$ }

FUNCTION {add.isbn} { isbn "ISBN " prefixed add.own.block }
FUNCTION {add.issn} { issn "ISSN " prefixed add.own.block }
FUNCTION {add.doi} { doi "\doi{" "}" enclose add.own.block }
FUNCTION {add.url} { url "URL \url{" "}" enclose add.own.block }

% \citet prints the parent's names or key.
FUNCTION {parent.key} { "" }
FUNCTION {parent.editors} { "" }
