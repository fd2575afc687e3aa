% ---- Labels for natbib, and the date after the names ----

FUNCTION {cited.as} { lead.names empty$ 'lead.words { lead.names brief.names } if$ }

% natbib takes the year to end at the first ")".
FUNCTION {year.or.none} { year word.no.date otherwise duplicate$ ")" contains 'purify$ 'skip$ if$ }

FUNCTION {prepare.entry}
{ cited.as "The " without.prefix sortable year.or.none sortable then.by sort.under }

% natbib leaves out what is in \natexlab when it cites by number.
FUNCTION {lettered.year} { year.or.none repeat.letters "{\natexlab{" "}}" enclose * }

% The braces hide any "(" or "]" in the names from natbib.
FUNCTION {entry.label}
{ "{" cited.as * "}(" * lettered.year * ")" *
  lead.names empty$
    'skip$
    { lead.names num.names$ #2 > { "{" * lead.names all.surnames * "}" * } 'skip$ if$ }
  if$
}

% ( title creators -- ) The entry opens with the words that it is cited by.
FUNCTION {write.opening}
{ key otherwise institution otherwise
  duplicate$ empty$ 'swap$ 'skip$ if$
  write.block lettered.year "" month day spelled.date comma write.block write.block
}

FUNCTION {closing.date} { "" }

FUNCTION {write.head}
{ write.preamble write.link.fallbacks
  "\providecommand{\natexlab}[1]{#1}" write.line
  "99" open.list
}
