% ---- BibLaTeX's keys, in words ----

% ( string stem -- found ) Whether it is the stem with at most a country's code after it.
FUNCTION {is.patent.key}
{ swap$ duplicate$ text.length$ #9 < { swap$ starts.with } { pop$ pop$ #0 } if$ }

% ( key -- string ) "US" from "patentus" or "patrequs".
FUNCTION {country.code} { #7 global.max$ substring$ "u" change.case$ }

FUNCTION {type.in.words}
{ type as.string
  duplicate$ "phdthesis" = { pop$ word.phd.thesis } 'skip$ if$
  duplicate$ "mathesis" = { pop$ "mastersthesis" } 'skip$ if$
  duplicate$ "mastersthesis" = { pop$ word.masters.thesis } 'skip$ if$
  duplicate$ "bathesis" = { pop$ word.bachelors.thesis } 'skip$ if$
  duplicate$ "candthesis" = { pop$ word.candidate.thesis } 'skip$ if$
  duplicate$ "techreport" = { pop$ word.technical.report } 'skip$ if$
  duplicate$ "resreport" = { pop$ word.research.report } 'skip$ if$
  duplicate$ "software" = { pop$ word.software } 'skip$ if$
  duplicate$ "dataset" = { pop$ word.dataset } 'skip$ if$
  duplicate$ "patent" is.patent.key { country.code word.patent space } 'skip$ if$
  duplicate$ "patreq" is.patent.key { country.code word.patent.request space } 'skip$ if$
}

FUNCTION {state.in.words}
{ pubstate as.string
  duplicate$ "inpreparation" = { pop$ word.in.preparation } 'skip$ if$
  duplicate$ "submitted" = { pop$ word.submitted } 'skip$ if$
  duplicate$ "forthcoming" = { pop$ word.forthcoming } 'skip$ if$
  duplicate$ "inpress" = { pop$ word.in.press } 'skip$ if$
  duplicate$ "prepublished" = { pop$ word.preprint } 'skip$ if$
}

% ( -- piece ) The series of a journal, which BibLaTeX gives as a key or a number.
FUNCTION {journal.series}
{ series empty$
    { "" }
    { series is.number { series word.series } 'series if$
      duplicate$ "newseries" = { pop$ word.new.series } 'skip$ if$
      duplicate$ "oldseries" = { pop$ word.old.series } 'skip$ if$
    }
  if$
}
