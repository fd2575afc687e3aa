% ---- NLM, known as Vancouver ----

% ( piece -- string ) Of more than six names, the first six.
FUNCTION {listed.names} { open.people #6 #6 keep.people invert.all ", " ", " listed.people }

% ( piece -- string )
FUNCTION {named.editors}
{ listed.names people.count #1 > { ", editors" } { ", editor" } if$ suffixed }

FUNCTION {lead.names} { editors.lead { editor named.editors } { author listed.names } if$ }

% ( piece -- string ) Marks the title of what is online.
FUNCTION {with.medium} { "[Internet]" web.address given when space }

% ( date -- string ) Adds the day on which the address was read.
FUNCTION {with.cited} { access.date web.address given when "[cited " "]" enclose space }

% The style prints no DOI, so the title links to it.
FUNCTION {title.part}
{ work.title doi.address linked.to
  is.part 'skip$ { with.medium edition.phrase then.stop } if$
  genre "thesis" is when bracketed space
}

% ( -- string ) "J Mol Biol. 2019 Mar;12(3):101--18".
FUNCTION {periodical.part}
{ editor named.editors short.container.title without.stops with.medium then.stop
  whole.date with.cited volume issue.number parenthesized "" join ";" join
  pages.or.number volume issue.number otherwise given { ":" } { ";" } if$ join
  then.stop
}

FUNCTION {book.part}
{ editor named.editors container.title without.stops with.medium then.stop
  edition.phrase then.stop "In: " prefixed
}

% ( -- string ) "Oslo: Stone Books; 2010. p.~45--67. (Series; vol.~4)".
FUNCTION {publisher.part}
{ place "thesis" is 'bracketed 'skip$ if$ publishers colon
  own.number "patent" is when "report" is 'month.and.year 'the.year if$ comma with.cited semicolon
  page.range is.volume is.excerpt not and unless "p.~" prefixed
  labelled.chapter capitalized otherwise then.stop
  series.title volume series given when "vol.~" prefixed semicolon parenthesized then.stop
  own.number "report" is when "Report No.: " prefixed then.stop
}

FUNCTION {talk.part}
{ genre capitalized "Paper" otherwise " presented at: " * event.title *
  whole.date semicolon venue semicolon
}

FUNCTION {whole.part}
{ volume series empty$ when "Vol.~" prefixed
  other.editors named.editors then.stop container.title then.stop
  "talk" is 'talk.part 'publisher.part if$ then.stop
}

FUNCTION {entry.text}
{ lead.names title.part then.stop
  in.periodical
    'periodical.part
    { in.book { book.part publisher.part then.stop } 'whole.part if$ }
  if$
  then.stop stopped
  web.address url.command "Available from: " prefixed space
}
