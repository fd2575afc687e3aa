% ---- The year after the names ----

% ( names -- block )
FUNCTION {heading}
{ key otherwise as.string
  year "year" required empty$ 'skip$ { " (" * year * repeat.letter * ")" * } if$
}

FUNCTION {date.phrase} { "" }
FUNCTION {require.date} { skip$ }

% The label of the parent names it well enough.
FUNCTION {cite.parent} { "\cite{" crossref * "}" * }
FUNCTION {in.book.parent} { "In " cite.parent * }
FUNCTION {in.journal.parent} { in.book.parent }
FUNCTION {in.set.parent} { place.in.set cite.parent * }

FUNCTION {check.misc} { skip$ }

FUNCTION {write.head} { write.preamble "" open.list }
