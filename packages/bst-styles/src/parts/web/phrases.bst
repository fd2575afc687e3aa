% ---- The phrases of an entry ----
% Titles keep the letter case they were typed in, so no capital is ever lost.

% What the entry's type settles: the book it is a part of, the word for what it
% is ("PhD thesis"), the word for its chapter, and whether it is a whole volume.
STRINGS { container genre chapter.word }
INTEGERS { whole.volume }

% ( -- string ) "A, editor" or "A and B, editors".
FUNCTION {named.editors} { editor full.names name.count #1 > 'word.editors 'word.editor if$ }

% ( -- string ) Who stands at the head of the entry.
FUNCTION {creators}
{ author empty$ { named.editors organization otherwise } { author full.names } if$
  collaboration "(" ")" enclose space
}

% ( -- piece ) Those of the people who do not.
FUNCTION {other.editors} { editor author given when full.names }
FUNCTION {book.authors} { bookauthor bookauthor as.string author as.string = unless full.names }
FUNCTION {other.organization} { author empty$ editor empty$ and { "" } 'organization if$ }

% ( names more.names -- names ) One person often has several roles.
FUNCTION {and.further} { " and " join.if.new }

% ( -- string ) Those in BibLaTeX's lesser roles.
FUNCTION {contributors}
{ editora editorb and.further editorc and.further annotator and.further commentator and.further
  introduction and.further foreword and.further afterword and.further
  full.names
}

% ( -- string ) What a translation or a reprint was made from.
FUNCTION {original.work}
{ origtitle reprinttitle otherwise italic origpublisher comma origlocation comma
  duplicate$ given { origdate comma } 'skip$ if$
}

FUNCTION {main.title} { maintitle mainsubtitle ": " join }
FUNCTION {issue.title} { issuetitle issuesubtitle ": " join }

% ( -- piece ) What the volume is one of.
FUNCTION {larger.work} { main.title series otherwise }

% ( -- string ) The event, unless the title of its proceedings names it.
FUNCTION {event.title}
{ eventtitle eventtitleaddon comma
  eventtitle given { container eventtitle part.of unless } 'skip$ if$
}

% ( string piece -- string ) Adds a place that is not named yet.
FUNCTION {and.place} { "; " join.if.new }

FUNCTION {places} { address location and.place venue and.place }

% ( -- string ) "2nd edition" from "2", "2nd" or "2nd edition".
FUNCTION {edition.phrase}
{ edition empty$
    { "" }
    { edition says.edition
        'edition
        { edition is.number in.english not or 'edition.ordinal 'edition if$ word.edition }
      if$
    }
  if$
}

FUNCTION {version.phrase}
{ version as.string duplicate$ "ersion" contains 'skip$ 'word.version if$ }

% ( -- found ) Whether `number` is that of a report or the like, not of a series.
FUNCTION {genre.has.number} { genre given larger.work empty$ and volume empty$ and }

% ( phrase title -- string ) Either may be empty.
FUNCTION {volume.of} { italic both.given 'word.volume.of 'space if$ }
FUNCTION {number.in} { italic both.given 'word.number.in 'space if$ }

% ( -- string ) "volume~4 of Series", "number~2 in Series".
FUNCTION {volume.phrase}
{ main.title given series given and
    { volume word.volume main.title volume.of number word.number series number.in comma }
    { volume word.volume number genre.has.number unless word.number comma
      duplicate$ given { larger.work number given 'number.in 'volume.of if$ } 'skip$ if$
    }
  if$
}

FUNCTION {chapter.phrase}
{ chapter chapter.word empty$ 'word.chapter { chapter.word number.after } if$ }

% ( -- string ) "page~3" or "pages 3--5".
FUNCTION {page.phrase}
{ pages as.string duplicate$ several.pages { en.dashes word.pages } 'word.page if$ }

% ( -- found ) The pages of a whole volume are how many it has, unless they are a range.
FUNCTION {pages.are.count}
{ whole.volume chapter empty$ and pages given and
    { pages "-" contains pages "," contains or not }
    { #0 }
  if$
}

FUNCTION {article.number} { eid articleno otherwise }

% ( -- string ) "12(3):101--118", with an article's number in the place of pages.
FUNCTION {issue.phrase}
{ volume empty$
    { number word.issue page.phrase article.number word.article otherwise comma }
    { volume number "(" ")" enclose *
      pages empty$ 'article.number { pages en.dashes } if$ ":" join
    }
  if$
}
