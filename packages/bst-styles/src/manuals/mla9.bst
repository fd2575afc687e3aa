% ---- MLA, 9th edition ----

FUNCTION {open.lead.people}
{ lead.people open.people #2 names.needed keep.people #1 'people.inverted := }

FUNCTION {lead.names}
{ open.lead.people ", and " ", and " listed.people
  "editor" editors.lead when "translator" translators.lead when otherwise
  "s" people.count #1 > when suffixed
  "-{}-{}-" opening.names
}

% ( piece -- string )
FUNCTION {direct.names} { open.people #2 #1 keep.people " and " ", and " listed.people }

% ( piece -- string ) The title of a work in a container is quoted.
FUNCTION {as.title} { is.part container.title given or 'quoted 'italic if$ }

% ( -- string ) Books, and what is in them, have only a year.
FUNCTION {date.part}
{ "article" is
    'month.and.year
    { is.volume "chapter" is or "paper" is or 'the.year 'whole.date if$ }
  if$
}

% ( -- string ) The container and all that is known of it, with commas.
FUNCTION {container.part}
{ container.title italic
  book.authors direct.names "by " prefixed comma
  other.editors direct.names edited.by prefixed comma.or.capital
  other.translators direct.names "translated by " prefixed comma.or.capital
  genre "report" is when comma
  edition.phrase comma.or.capital version comma
  volume is.volume series given and edition empty$ and unless "vol.~" prefixed comma.or.capital
  issue.number "no.~" prefixed comma own.number comma
  publishers comma date.part comma labelled.pages comma
  event.title venue comma "talk" is when comma
}

FUNCTION {entry.text}
{ lead.people empty$ { "" 'previous.names := "" } 'lead.names if$
  work.title as.title then.stop original.year then.stop
  container.part best.link comma
  duplicate$ empty$ 'pop$ 'then.stop if$
  best.link given { "." * } 'stopped if$
  access.date the.year empty$ when word.accessed stopped space
}

% ---- Citations ----

FUNCTION {cited.and} { "and" }

% ( -- string ) Unsigned works whose titles start alike are cited by their whole titles.
FUNCTION {cited.title}
{ repeat.rank #0 > lead.people empty$ and 'long.title 'short.title if$ in.title.case as.title }

% ( -- string ) A title tells apart the works of the same people.
FUNCTION {cited.work}
{ repeat.rank #0 > lead.people given and { "\bibshorttitle{" cited.title * "}" * } { "" } if$ }

FUNCTION {cited.year} { the.year word.no.date otherwise }
FUNCTION {date.in.order} { "" }

FUNCTION {write.label.commands}
{ "\providecommand{\bibsamenames}[2]{#1}" write.line
  "\providecommand{\bibshorttitle}[1]{, #1}" write.line
}
