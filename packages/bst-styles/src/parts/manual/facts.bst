% ---- What an entry says ----
% BibTeX's and BibLaTeX's names for a field both work, in the bibtex program too.

% ( -- piece ) Where a work is: its pages, or else the number of the article.
FUNCTION {article.number} { eid articleno otherwise pages empty$ when }
FUNCTION {pages.or.number} { page.range article.number otherwise }

% ( -- string ) "chap.~3", for a part of a book that has neither a title nor pages.
FUNCTION {labelled.chapter} { chapter is.excerpt when word.chapter.locator "~" * prefixed }

% ( -- string ) "p.~3" or "pp.~3--5".
FUNCTION {labelled.pages}
{ page.range duplicate$ several.pages 'word.page.locators 'word.page.locator if$ "~" * prefixed
  labelled.chapter otherwise
}

% ( title subtitle -- string )
FUNCTION {subtitled}
{ both.given { first.text add.period$ first.text = 'space 'colon if$ } 'space if$ }

% ( -- string ) With no title, the note is all that says what the work is.
FUNCTION {work.title}
{ is.whole.issue 'issuetitle { title subtitle subtitled booktitle is.part unless otherwise } if$
  cased titleaddon cased then.stop note is.part unless otherwise
}

% ( -- string ) The title up to its colon. A note with commands would not do in a label.
FUNCTION {short.title}
{ shorttitle empty$
    { issuetitle is.whole.issue when title otherwise booktitle otherwise key otherwise
      note note as.string "\" contains unless otherwise cite$ purify$ otherwise scan.start
      #0 'brace.depth :=
      { scan.more #2 scan.peek ": " = brace.depth #0 = and not and }
        { count.braces scan.step }
      while$
      scan.passed
    }
    'shorttitle
  if$
}

% ( -- string ) For a citation, which needs words even where there is no title.
FUNCTION {long.title} { title empty$ 'short.title 'work.title if$ }

FUNCTION {book.title} { booktitle booksubtitle subtitled booktitleaddon then.stop }

% ( -- string ) The book, journal or site that the work is in.
FUNCTION {container.title}
{ in.book
    { book.title cased }
    { journal.name shortjournal otherwise booktitle "page" is names.a.book and when otherwise
      titles.in.title.case 'in.title.case 'as.string if$
    }
  if$
}

% ( -- string ) For the styles that abbreviate journals.
FUNCTION {short.container.title} { shortjournal in.periodical when container.title otherwise }

FUNCTION {series.title} { series in.periodical unless cased }
FUNCTION {event.title} { eventtitle cased }

% What `number` counts depends on the kind of work.
FUNCTION {issue.number} { number issue otherwise in.periodical when as.string en.dashes }
FUNCTION {series.number} { number "book" is in.book or when }
FUNCTION {own.number} { number "book" is is.part or unless }

% ( -- string ) Every body that had a hand in putting the work out, once.
FUNCTION {publishers}
{ school institution "; " join.if.new organization "; " join.if.new
  howpublished howpublished is.address unless "; " join.if.new publisher "; " join.if.new
  in.periodical unless
}

FUNCTION {place} { address location otherwise in.periodical "patent" is or unless }

% ( -- string ) "Oslo: Stone Books".
FUNCTION {imprint} { place publishers colon }

% ( -- string ) What the work is, if the entry or its type says so.
FUNCTION {genre}
{ type.in.words is.part is.excerpt or unless
  word.phd.thesis type$ "phdthesis" = when otherwise
  word.masters.thesis type$ "mastersthesis" = when otherwise
  word.thesis "thesis" is when otherwise
}

% ( -- string ) "2nd ed."
FUNCTION {edition.phrase}
{ edition empty$ in.periodical or
    { "" }
    { edition says.edition 'edition { edition.ordinal word.apa.edition } if$ }
  if$
}

% ( -- found ) Editors stand in for the author of a whole book, but not of a part of it.
FUNCTION {editors.lead} { author empty$ editor given and is.part not and }

% ( -- found ) In some styles translators do so too, where there is no editor.
FUNCTION {translators.lead}
{ translators.may.lead author editor otherwise empty$ and translator given and is.part not and }

% ( -- piece )
FUNCTION {lead.people}
{ author editor editors.lead when otherwise translator translators.lead when otherwise }
FUNCTION {other.editors} { editor editors.lead unless }
FUNCTION {editors.translate} { translator given translator as.string other.editors as.string = and }
FUNCTION {other.translators} { translator editors.translate translators.lead or unless }
FUNCTION {book.authors}
{ bookauthor bookauthor as.string author as.string = unless in.book when }

% ( -- string )
FUNCTION {edited.by} { editors.translate { "edited and translated by " } { "edited by " } if$ }

% ( string -- year month day ) From 2021-03-04, or as much of that as there is.
FUNCTION {date.parts}
{ as.string 'first.text :=
  first.text #1 #4 substring$ is.number first.text #5 #1 substring$ "-" = and
    { first.text #1 #4 substring$
      first.text #6 #2 substring$
      first.text #9 #2 substring$ "0" without.prefix first.text #8 #1 substring$ "-" = when
    }
    { first.text "" "" }
  if$
}

% ( -- piece )
FUNCTION {the.year} { year date date.parts pop$ pop$ otherwise }
FUNCTION {the.month} { month date date.parts pop$ swap$ pop$ otherwise }
FUNCTION {the.day} { day date date.parts swap$ pop$ swap$ pop$ otherwise }
FUNCTION {original.year} { origdate date.parts pop$ pop$ origyear otherwise }

% ( -- string )
FUNCTION {month.and.day} { "" the.month the.day spelled.date }
FUNCTION {month.and.year} { the.year the.month "" spelled.date }
FUNCTION {whole.date} { the.year the.month the.day spelled.date }
FUNCTION {access.date} { urldate date.parts spelled.date }

% ( month -- string )
FUNCTION {month.alone} { "" swap$ "" spelled.date }

% ( string -- found ) Whether each of its parts has a digit, as "17" and "2019-4b" have.
FUNCTION {is.numbering}
{ " " * scan.start #1 #0
  'scan.more
    { glyph " " = glyph "-" = or { and #0 } { glyph is.digit or } if$ scan.step }
  while$
  pop$
}
