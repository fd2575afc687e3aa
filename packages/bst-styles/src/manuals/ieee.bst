% ---- IEEE ----

% ( piece -- string ) Of more than six names, only the first.
FUNCTION {direct.names} { open.people #6 #1 keep.people " and " ", and " listed.people }

% ( piece -- string )
FUNCTION {named.editors} { direct.names people.count #1 > { ", Eds." } { ", Ed." } if$ suffixed }

FUNCTION {lead.names}
{ lead.people editors.lead 'named.editors 'direct.names if$ "Trans." translators.lead when comma }

% ( year month day -- string ) The day has two digits.
FUNCTION {padded.date}
{ as.string duplicate$ text.length$ #1 = { "0" swap$ * } 'skip$ if$ spelled.date }

FUNCTION {day.date} { the.year the.month the.day padded.date }
FUNCTION {day.read} { urldate date.parts padded.date }

FUNCTION {volume.phrase} { volume "vol.~" prefixed volumes " vols." suffixed otherwise }
FUNCTION {pages.phrase} { labelled.pages article.number "Art. no.~" prefixed otherwise }
FUNCTION {quoted.title} { work.title quoted }

% Each kind of work, from its title on: ( -- string ).

FUNCTION {article.text}
{ quoted.title short.container.title italic then.comma
  volume.phrase then.comma issue.number "no.~" prefixed then.comma labelled.pages then.comma
  is.news 'day.date 'month.and.year if$ state.in.words lower.case otherwise then.comma
  article.number "Art. no.~" prefixed then.comma
}

FUNCTION {book.text}
{ work.title italic edition.phrase comma volume.phrase comma
  imprint the.year comma labelled.pages comma then.stop
}

FUNCTION {chapter.text}
{ quoted.title container.title italic "in " prefixed then.comma
  edition.phrase comma volume.phrase comma editor named.editors comma
  imprint the.year comma pages.phrase comma editor given 'then.stop 'comma if$
}

FUNCTION {paper.text}
{ quoted.title container.title italic "in " prefixed then.comma
  venue comma month.and.year comma edition.phrase comma volume.phrase comma pages.phrase comma
}

FUNCTION {talk.text}
{ quoted.title event.title "presented at the " prefixed then.comma
  venue then.comma month.and.year then.comma
}

FUNCTION {thesis.text} { quoted.title genre publishers comma place comma the.year comma then.comma }

FUNCTION {report.text}
{ quoted.title publishers place comma genre own.number space comma month.and.year comma then.comma }

FUNCTION {page.text} { quoted.title container.title italic day.date comma then.comma }

FUNCTION {patent.text} { quoted.title genre own.number space day.date comma then.comma }

FUNCTION {other.text}
{ quoted.title container.title italic volume.phrase comma then.comma
  publishers place comma labelled.pages comma day.date comma
  "manuscript" is 'then.comma 'then.stop if$
}

FUNCTION {work.text}
{ in.periodical 'article.text {
  is.volume 'book.text {
  "chapter" is 'chapter.text {
  "paper" is 'paper.text {
  "talk" is 'talk.text {
  "thesis" is 'thesis.text {
  "report" is 'report.text {
  "page" is 'page.text {
  "patent" is 'patent.text 'other.text
  if$ } if$ } if$ } if$ } if$ } if$ } if$ } if$ } if$
}

% ( -- string ) No full stop follows an address.
FUNCTION {link.part}
{ "page" is web.address given and
    { web.address url.command day.read "(accessed " ")." enclose space }
    { doi.name given
        { linked.doi "doi: " "." enclose }
        { web.address url.command "Available: " prefixed
          duplicate$ given { day.read "Accessed: " ". [Online]." enclose swap$ space } 'skip$ if$
        }
      if$
    }
  if$
}

FUNCTION {entry.text}
{ lead.names work.text comma link.part
  both.given "article" is and 'then.comma { swap$ stopped swap$ space } if$
}
