% ---- The phrases of an entry ----
% Titles keep the letter case they were typed in, so no capital is ever lost.

% What the entry's type settles: the book it is a part of, the word for what it
% is ("PhD thesis"), the word for its chapter, and whether it is a whole volume.
STRINGS { container genre chapter.word }
INTEGERS { whole.volume }

% ( piece -- string )
FUNCTION {italic} { "\emph{" "}" enclose }

% ( number -- string ) "2nd", "12th".
FUNCTION {ordinal}
{ duplicate$ #-1 #1 substring$ 'glyph :=
  duplicate$ #-2 #1 substring$ "1" =
    { "th" }
    { glyph "1" = { "st" } { glyph "2" = { "nd" } { glyph "3" = { "rd" } { "th" } if$ } if$ } if$ }
  if$
  *
}

% ( string stem -- found ) Whether it is the stem with at most a country's code after it.
FUNCTION {is.patent.key}
{ swap$ duplicate$ text.length$ #9 < { swap$ starts.with } { pop$ pop$ #0 } if$ }

% ( key -- string ) "US" from "patentus" or "patrequs".
FUNCTION {country.code} { #7 global.max$ substring$ "u" change.case$ }

% ( -- string ) The BibLaTeX keys for `type` and `pubstate` in words.
FUNCTION {type.in.words}
{ type as.string
  duplicate$ "phdthesis" = { pop$ "PhD thesis" } 'skip$ if$
  duplicate$ "mathesis" = { pop$ "mastersthesis" } 'skip$ if$
  duplicate$ "mastersthesis" = { pop$ "Master's thesis" } 'skip$ if$
  duplicate$ "bathesis" = { pop$ "Bachelor's thesis" } 'skip$ if$
  duplicate$ "candthesis" = { pop$ "Candidate thesis" } 'skip$ if$
  duplicate$ "techreport" = { pop$ "Technical report" } 'skip$ if$
  duplicate$ "resreport" = { pop$ "Research report" } 'skip$ if$
  duplicate$ "software" = { pop$ "Software" } 'skip$ if$
  duplicate$ "dataset" = { pop$ "Dataset" } 'skip$ if$
  duplicate$ "patent" is.patent.key { country.code "Patent" space } 'skip$ if$
  duplicate$ "patreq" is.patent.key { country.code "Patent request" space } 'skip$ if$
}

FUNCTION {state.in.words}
{ pubstate as.string
  duplicate$ "inpreparation" = { pop$ "In preparation" } 'skip$ if$
  duplicate$ "submitted" = { pop$ "Submitted" } 'skip$ if$
  duplicate$ "forthcoming" = { pop$ "Forthcoming" } 'skip$ if$
  duplicate$ "inpress" = { pop$ "In press" } 'skip$ if$
  duplicate$ "prepublished" = { pop$ "Preprint" } 'skip$ if$
}

% ( -- string ) Who stands at the head of the entry.
FUNCTION {creators}
{ author empty$ { named.editors organization otherwise } { author full.names } if$
  collaboration "(" ")" enclose space
}

% ( -- piece ) Those of the people who do not.
FUNCTION {other.editors} { author empty$ { "" } { editor full.names } if$ }
FUNCTION {other.organization} { author empty$ editor empty$ and { "" } 'organization if$ }

FUNCTION {month.and.day} { month empty$ { "" } { month day "~" join } if$ }

STRINGS { edition.words }

% ( -- string ) "2nd edition" from "2", "2nd" or "2nd edition".
FUNCTION {edition.phrase}
{ edition empty$
    { "" }
    { edition is.number
        { edition ordinal " edition" * }
        { edition purify$ lower.case " " * 'edition.words :=
          edition.words "edition" contains edition.words " ed " contains or
          edition.words " aufl" contains or
            'edition
            { edition " edition" * }
          if$
        }
      if$
    }
  if$
}

FUNCTION {version.phrase}
{ version as.string duplicate$ "ersion" contains 'skip$ { "Version " prefixed } if$ }

% ( -- found ) Whether `number` is that of a report or the like, not of a series.
FUNCTION {genre.has.number} { genre given series empty$ and volume empty$ and }

% ( -- string ) "volume~4 of Series", "number~2 in Series".
FUNCTION {volume.phrase}
{ volume given { "volume" volume numbered } { "" } if$
  number given genre.has.number not and { "number" number numbered comma } 'skip$ if$
  duplicate$ empty$
    'skip$
    { series italic number given { " in " } { " of " } if$ join }
  if$
}

FUNCTION {chapter.phrase} { chapter empty$ { "" } { chapter.word chapter numbered } if$ }

% ( -- found ) The pages of a whole volume are how many it has, unless they are a range.
FUNCTION {pages.are.count}
{ whole.volume chapter empty$ and pages given and
    { pages "-" contains pages "," contains or not }
    { #0 }
  if$
}

% ( -- piece ) The series of a journal, which BibLaTeX gives as a key or a number.
FUNCTION {journal.series}
{ series empty$
    { "" }
    { series is.number { "series~" series * } 'series if$
      duplicate$ "newseries" = { pop$ "new series" } 'skip$ if$
      duplicate$ "oldseries" = { pop$ "old series" } 'skip$ if$
    }
  if$
}

FUNCTION {article.number} { eid articleno otherwise }

% ( -- string ) "12(3):101--118", with an article's number in the place of pages.
FUNCTION {issue.phrase}
{ volume empty$
    { number "no.~" prefixed page.phrase article.number "article " prefixed otherwise comma }
    { volume number "(" ")" enclose *
      pages empty$ 'article.number { pages en.dashes } if$ ":" join
    }
  if$
}
