% ---- Chicago, 17th edition, author-date ----

FUNCTION {open.lead.people} { lead.people open.people #10 #7 keep.people #1 'people.inverted := }

FUNCTION {lead.names}
{ open.lead.people ", and " ", and " listed.people
  people.count #1 > { "eds." } { "ed." } if$ editors.lead when
  "trans." translators.lead when otherwise
  "---{}---{}---" opening.names
}

% ( piece -- string )
FUNCTION {direct.names} { open.people #10 #7 keep.people " and " ", and " listed.people }

FUNCTION {own.year} { the.year state.in.words otherwise word.no.date otherwise }

FUNCTION {date.part} { original.year parenthesized own.year space year.letter * }

% ( piece -- string )
FUNCTION {as.title} { is.volume 'italic { "patent" is 'skip$ 'quoted if$ } if$ }

FUNCTION {title.part}
{ "patent" is { title subtitle subtitled in.sentence.case } 'work.title if$ as.title
  version is.volume when "version " prefixed parenthesized space
  page.range labelled.chapter otherwise is.excerpt when comma
}

% ( -- string ) The editors and translators of a work that is not in a book.
FUNCTION {helpers}
{ other.editors direct.names edited.by capitalized prefixed
  other.translators direct.names "Translated by " prefixed then.stop
}

% ( -- string ) "Journal 12 (3): 101--18".
FUNCTION {journal.part}
{ container.title italic journal.series ", " "," enclose *
  volume given
    { volume space issue.number the.month month.alone otherwise parenthesized space }
    { issue.number given
        { issue.number "no.~" prefixed comma the.month month.alone parenthesized space }
        { the.month month.alone comma }
      if$
    }
  if$
  pages.or.number volume given issue.number given or 'colon 'comma if$
}

% ( -- string ) "In Book, edited by A, 2:10--20".
FUNCTION {book.part}
{ container.title italic "In " prefixed
  book.authors direct.names "by " prefixed comma
  editor direct.names edited.by prefixed comma
  other.translators direct.names "translated by " prefixed comma
  edition.phrase comma
  pages empty$ { volume "Vol.~" prefixed then.stop } { volume page.range ":" join comma } if$
}

FUNCTION {series.part} { series.title series.number series given when space }

% ( -- string ) All that follows the title of a work that stands alone.
FUNCTION {whole.part}
{ genre "thesis" is unless capitalized own.number "report" is when space
  helpers then.stop
  edition.phrase capitalized volume "Vol.~" prefixed volumes " vols." suffixed otherwise then.stop
  is.volume "report" is or when then.stop
  container.title then.stop series.part then.stop
  genre "thesis" is when imprint comma then.stop
  whole.date "page" is when then.stop
}

% ( -- string ) "Talk presented at the Meeting, Cork, June 3".
FUNCTION {talk.part}
{ genre capitalized "Paper" otherwise " presented at the " * event.title *
  venue comma month.and.day comma
}

FUNCTION {source.part}
{ in.periodical
    { helpers is.news { container.title italic whole.date comma } 'journal.part if$ then.stop }
    { in.book
        { book.part series.part then.stop imprint then.stop }
        { "patent" is
            { genre own.number space whole.date "issued " prefixed comma }
            { "talk" is 'talk.part 'whole.part if$ }
          if$
        }
      if$
    }
  if$
}

FUNCTION {entry.text}
{ lead.people empty$
    { "" 'previous.names := title.part date.part then.stop }
    { lead.names date.part then.stop title.part then.stop }
  if$
  source.part then.stop
  access.date the.year empty$ when word.accessed then.stop
  stopped best.link "." suffixed space
}

% ---- Citations ----

FUNCTION {cited.and} { "and" }
FUNCTION {cited.title} { shorttitle long.title otherwise in.title.case as.title }
FUNCTION {cited.work} { "" }

FUNCTION {cited.year}
{ original.year "{[}" "{]}" enclose the.year own.year lower.case otherwise space }

% Works with no date come last.
FUNCTION {date.in.order} { own.year "00" day.in.order space }

FUNCTION {write.label.commands} { "\providecommand{\bibsamenames}[2]{#1}" write.line }
