% ---- Harvard, as in Cite Them Right, 12th edition ----

FUNCTION {open.lead.people} { lead.people open.people #3 names.needed keep.people invert.all }

% ( -- string ) For the people who were listed last.
FUNCTION {editor.role} { people.count #1 > { "(eds)" } { "(ed.)" } if$ }

FUNCTION {lead.names}
{ open.lead.people " and " " and " listed.people
  editor.role editors.lead when space "(trans.)" translators.lead when space
}

% ( piece -- string ) Here "et al." is upright.
FUNCTION {direct.names}
{ open.people #3 #1 keep.people
  word.et.al people.cut when #0 'people.cut :=
  " and " ", and " listed.people swap$ space
}

FUNCTION {own.year} { the.year word.no.date otherwise }

% ( piece -- string )
FUNCTION {as.title}
{ is.volume "thesis" is or "report" is or "page" is or { with.single.quotes italic } 'quoted if$ }

% ( -- string )
FUNCTION {helpers}
{ other.editors direct.names edited.by capitalized prefixed
  other.translators direct.names "Translated by " prefixed then.stop
}

% ( -- string ) "in A. Bo (ed.) Book".
FUNCTION {book.part}
{ book.authors open.people invert.all " and " " and " listed.people "," suffixed
  editor direct.names " " editor.role * suffixed
  translator direct.names " (trans.)" suffixed comma space
  container.title italic space "in " prefixed
}

FUNCTION {in.edited.book} { "chapter" is "paper" is or }

% ( -- string ) An article with no volume or issue has not been printed yet.
FUNCTION {container.part}
{ in.edited.book 'book.part { container.title italic } if$
  "[Preprint]" "article" is volume issue.number otherwise pages.or.number otherwise empty$ and when
  space
}

% ( -- string ) "Oslo: Stone Books (Studies in stone, 14)".
FUNCTION {publisher.part}
{ "thesis" is
    { genre publishers then.stop }
    { "report" is
        { genre own.number space imprint then.stop }
        { event.title italic month.and.day "talk" is when comma imprint comma
          series.title series.number series given when comma parenthesized space
        }
      if$
    }
  if$
}

% ( -- string ) "12(3), pp.~101--118".
FUNCTION {locators}
{ volume in.periodical when issue.number parenthesized "" join
  month.and.day is.news when comma
  labelled.pages is.part is.volume or "report" is or when comma article.number comma
}

% ( opening -- string ) Adds all that follows the title.
FUNCTION {then.source}
{ edition.phrase then.stop helpers in.edited.book unless then.stop
  publisher.part then.stop locators comma
}

FUNCTION {link.part}
{ best.link "Available at: " prefixed
  access.date doi.name empty$ web.address given and when "(Accessed: " ")" enclose space
  "." suffixed
}

FUNCTION {entry.text}
{ own.year year.letter * parenthesized
  lead.people empty$
    { work.title as.title swap$ space container.part space }
    { lead.names swap$ space work.title as.title container.part comma space }
  if$
  then.source stopped link.part space
}

% ---- Citations ----

FUNCTION {cited.and} { "and" }
FUNCTION {cited.title} { long.title as.title }
FUNCTION {cited.work} { "" }
FUNCTION {cited.year} { own.year }
FUNCTION {date.in.order} { the.year }
FUNCTION {write.label.commands} { skip$ }
