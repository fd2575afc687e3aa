% ---- The layout of an entry ----
% There is one layout, which prints whatever the entry has. So a field that is
% unusual for a type is not lost, and a type that is unknown still reads well.

% ( -- string ) "In Book, edited by A".
FUNCTION {container.phrase}
{ book.authors container italic comma
  duplicate$ empty$ crossref given and whole.volume not and journal empty$ and
    { pop$ "\cite{" crossref * "}" * }
    'skip$
  if$
  word.in.book
  other.editors word.edited.by comma.or.capital
}

% ( -- string ) "Journal, 12(3):101--118, March 2019".
FUNCTION {journal.sentences}
{ container given other.editors given or 'container.phrase { "" } if$
  linked.journal italic journal.series comma issue.phrase comma
  issue.title comma main.title italic comma event.title comma venue comma
  howpublished link.if.address comma closing.date comma
  full.stop
}

% ( -- string ) Where the work stands in its book or series.
FUNCTION {place.sentence}
{ container.phrase
  event.title comma
  linked.journal italic comma issue.title comma
  volume.phrase duplicate$ empty$ { pop$ larger.work comma } 'comma.or.capital if$
  chapter.phrase comma.or.capital
  pages.are.count { "" } 'page.phrase if$
  article.number word.article otherwise comma.or.capital
}

% ( piece -- piece ) Drops a body that is named again as the publisher.
FUNCTION {unless.publisher} { as.string duplicate$ publisher as.string = unless }

% ( -- string ) What the work is, who put it out, where and when.
FUNCTION {imprint.sentence}
{ genre genre.has.number { number space } 'skip$ if$
  holder full.names comma
  howpublished link.if.address comma
  school unless.publisher comma
  institution as.string school as.string = 'skip$ { institution unless.publisher comma } if$
  other.organization unless.publisher comma
  publisher comma
  places comma
  closing.date comma
}

% A date alone makes no sentence.
FUNCTION {book.sentences}
{ place.sentence edition.phrase full.stop
  imprint.sentence duplicate$ closing.date = 'comma 'full.stop if$
}

% ( -- found ) A book, thesis or report keeps its imprint, even if it names a journal.
FUNCTION {in.journal}
{ journal given whole.volume not and genre empty$ type$ "article" = or and }

% The only warning: a reader could not tell what work is meant.
FUNCTION {warn.if.unidentified}
{ author editor otherwise booktitle otherwise journal otherwise
  howpublished otherwise note otherwise url otherwise doi otherwise eprint otherwise empty$
    { "no author, title or link in " cite$ * warning$ }
    'skip$
  if$
}

% ( title -- )
FUNCTION {write.entry}
{ forget.links
  entry.label open.item
  creators write.opening
  version given { version.phrase write.block } 'skip$ if$
  translator full.names word.translated.by write.block
  contributors word.with.contributors write.block
  in.journal 'journal.sentences 'book.sentences if$ write.block
  pages.are.count { pages word.page.count write.block } 'skip$ if$
  original.work word.originally write.block
  pubstate given { state.in.words write.block } 'skip$ if$
  note link.if.address write.block
  addendum write.block
  whole.volume { isbn "ISBN " prefixed write.block } 'skip$ if$
  write.links
  title empty$ 'warn.if.unidentified 'skip$ if$
}

% ( genre -- ) The entry's own `type` wins over the word that is given.
FUNCTION {set.genre}
{ type empty$ 'skip$ { pop$ type.in.words } if$ 'genre :=
  "" 'chapter.word :=
}

FUNCTION {set.container}
{ #0 'whole.volume :=
  booktitle as.string duplicate$ title as.string = unless 'container :=
}

% ( genre -- ) A work with a title of its own on the cover. Its `booktitle` is often
% that title in other words, kept for the entries that cross-reference it.
FUNCTION {write.volume}
{ set.genre #1 'whole.volume :=
  booktitle title empty$ title booktitle overlap or type$ "proceedings" = or unless
  as.string 'container :=
  title booktitle otherwise italic write.entry
}

% ( genre -- ) A shorter work, perhaps a part of another.
FUNCTION {write.piece} { set.genre set.container title write.entry }

% In a part of a book, `type` is the word for its chapter: "Section".
FUNCTION {set.chapter.word}
{ "" set.genre
  chapter given genre given and { genre lower.case 'chapter.word := "" 'genre := } 'skip$ if$
}

% ---- Entry types ----

FUNCTION {misc} { "" write.piece }
FUNCTION {default.type} { misc }
FUNCTION {article} { misc }
FUNCTION {booklet} { misc }
FUNCTION {conference} { misc }
FUNCTION {inproceedings} { misc }
FUNCTION {unpublished} { misc }
FUNCTION {online} { misc }
FUNCTION {electronic} { misc }
FUNCTION {webpage} { misc }
FUNCTION {www} { misc }
FUNCTION {techreport} { word.technical.report write.piece }
FUNCTION {report} { word.report write.piece }
FUNCTION {patent} { word.patent write.piece }
FUNCTION {standard} { word.standard write.piece }

FUNCTION {book} { "" write.volume }
FUNCTION {manual} { book }
FUNCTION {periodical} { book }
FUNCTION {proceedings} { book }
FUNCTION {thesis} { word.thesis write.volume }
FUNCTION {phdthesis} { word.phd.thesis write.volume }
FUNCTION {mastersthesis} { word.masters.thesis write.volume }
FUNCTION {software} { word.software write.volume }
FUNCTION {dataset} { word.dataset write.volume }

FUNCTION {incollection} { set.chapter.word set.container title write.entry }

% BibTeX's @inbook has the book's title, BibLaTeX's that of the part.
FUNCTION {inbook}
{ set.chapter.word set.container
  container empty$ { title italic } 'title if$ write.entry
}
