% ---- APA, 7th edition ----

FUNCTION {open.lead.people} { lead.people open.people invert.all }

% ( -- string ) Of more than twenty names, nineteen and the last.
FUNCTION {lead.names}
{ open.lead.people
  people.shown #20 > people.cut not and
    { #19 'people.shown := ", " ", " listed.people
      people.count 'person := ", \dots{} " * listed.name *
    }
    { #20 #19 keep.people ", \& " duplicate$ listed.people }
  if$
}

% ( piece -- string ) "A. Bo & C. Do".
FUNCTION {direct.names} { open.people " \& " ", \& " listed.people }

% ( -- string ) For the people who were listed last.
FUNCTION {editor.role} { people.count #1 > 'word.apa.editors 'word.apa.editor if$ }

% ( -- found ) Proceedings that name no editor are cited like a journal.
FUNCTION {like.periodical} { in.periodical "paper" is editor empty$ and or }

FUNCTION {shows.day} { is.news "page" is or "talk" is or }

FUNCTION {own.year} { the.year state.in.words lower.case otherwise word.no.date otherwise }

% ( -- string ) "(2019a)" or "(2019, March 4)".
FUNCTION {date.part}
{ own.year year.letter * month.and.day shows.day the.year given and when comma parenthesized }

% ( -- string ) "No.~17". A code such as "RA-17" needs no word.
FUNCTION {numbered.as}
{ own.number as.string duplicate$ is.numbering "patent" is or 'word.apa.number 'skip$ if$ }

% ( -- string ) "Working Paper No.~17".
FUNCTION {number.phrase}
{ genre word.patent "patent" is when otherwise in.title.case own.number given when
  numbered.as space
}

% ( -- string ) "2nd ed., Vol.~4, pp.~10--20".
FUNCTION {locators}
{ version word.version edition.phrase comma
  series "report" is when in.title.case comma
  volume word.apa.volume volumes "1--" prefixed word.apa.volume otherwise comma
  labelled.pages comma
}

% ( -- string ) "A. Bo, Ed.; C. Do, Trans."
FUNCTION {helpers}
{ other.editors is.part unless direct.names ", " editor.role * suffixed
  duplicate$ given editors.translate and
    { word.apa.translator " \& " join }
    { translator direct.names ", " word.apa.translator * suffixed semicolon }
  if$
}

% ( -- string ) What stands in parentheses after a title.
FUNCTION {particulars}
{ helpers
  is.part { like.periodical when } { number.phrase semicolon locators semicolon } if$
  parenthesized
}

% ( -- found ) A thesis that can be read online names its university in the brackets.
FUNCTION {is.published.thesis} { "thesis" is best.link given and }

% ( -- string ) What the work is, where its title does not say.
FUNCTION {description}
{ genre own.number given unless capitalized publishers is.published.thesis when comma
  word.apa.dataset "dataset" is when otherwise
  word.apa.software "software" is "book" is version given and or when otherwise
  bracketed
}

FUNCTION {title.part} { work.title is.part 'skip$ 'italic if$ particulars space description space }

% ( -- string ) "Journal, 12(3), 101--118".
FUNCTION {periodical.part}
{ in.book 'book.title 'container.title if$ in.title.case italic
  volume empty$ { issue.number italic } { volume italic issue.number parenthesized * } if$ comma
  page.range article.number word.article capitalized otherwise comma
}

% ( -- string ) "In A. Bo (Ed.), Book (pp.~10--20)".
FUNCTION {book.part}
{ book.authors direct.names
  editor direct.names " (" editor.role * ")" * suffixed comma
  translator direct.names " (" word.apa.translator * ")" * suffixed ", \& " join
  container.title italic comma locators parenthesized space word.in.book
}

FUNCTION {source.part}
{ like.periodical
    'periodical.part
    { in.book 'book.part { event.title venue comma } if$
      container.title in.book unless in.title.case publishers is.published.thesis unless semicolon
      then.stop
    }
  if$
}

% A page that has no date may change, so the day on which it was read is given.
FUNCTION {link.part}
{ access.date the.year empty$ doi.name empty$ and when best.link
  both.given 'word.apa.retrieved { swap$ pop$ } if$
}

FUNCTION {entry.text}
{ lead.people empty$
    { title.part date.part then.stop }
    { lead.names editor.role editors.lead when parenthesized space date.part then.stop
      title.part then.stop
    }
  if$
  source.part then.stop stopped
  link.part space original.year word.apa.original parenthesized space
}

% ---- Citations ----

FUNCTION {cited.and} { "\bibcitewords{\&}{" word.and * "}" * }
FUNCTION {cited.title} { short.title in.title.case is.part 'quoted 'italic if$ }
FUNCTION {cited.work} { "" }
FUNCTION {cited.year} { original.year own.year "/" join }

% Works with no date come first, and those in press last. Of the dates that the list shows, a
% year alone comes before its months; of the others, after them.
FUNCTION {date.in.order}
{ the.year pubstate otherwise shows.day { "00" } { "99" } if$ day.in.order space }

% natbib's switch is on in a citation in parentheses, and off in running text.
FUNCTION {write.label.commands}
{ "\providecommand{\bibcitewords}[2]{\protect\csname ifNAT@swa\protect\endcsname" write.line
  "  #1\protect\else#2\protect\fi{}}" write.line
}
