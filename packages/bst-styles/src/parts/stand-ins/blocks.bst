% ---- Entries in blocks: names. Title. Where and when. Note. ----

% ( -- block ) The usual start: the authors, then the title in a block of its own.
FUNCTION {authors.and.title}
{ open.entry authors heading next.block title sentence.case "title" required comma }

FUNCTION {add.date} { date.phrase comma }
FUNCTION {add.required.date} { date.phrase require.date comma }

% ( block -- block )
FUNCTION {add.edition}
{ duplicate$ empty$ { edition sentence.case } { edition as.string lower.case } if$
  " edition" suffixed comma
}

% ( block -- )
FUNCTION {close.with.note} { write.block note close.entry }

% ( block -- ) The same after the numbers that a book has.
FUNCTION {close.book} { add.isbn add.doi add.url close.with.note }

FUNCTION {in.edited.book}
{ booktitle empty$ { "" } { "In " named.editors booktitle italic comma * } if$
  "booktitle" required
}

FUNCTION {publisher.and.address} { publisher "publisher" required address comma }

% ( block -- ) From the block after a book's title to the end.
FUNCTION {finish.book}
{ next.block
  crossref missing$
    { add.number.in.series publisher.and.address }
    'in.set.parent
  if$
  add.edition add.required.date full.stop close.book
}

% ( block piece -- block ) The piece is the organization. The date goes with
% the place of the meeting, or else with whoever published it.
FUNCTION {add.meeting}
{ publisher comma
  address empty$
    { duplicate$ empty$ { pop$ add.required.date } { add.required.date full.stop } if$ }
    { swap$ address comma add.required.date swap$ full.stop }
  if$
}

% ( block default.type -- )
FUNCTION {finish.thesis}
{ swap$ write.block
  type sentence.case swap$ otherwise
  school "school" required comma address comma add.required.date
  add.url close.with.note
}

FUNCTION {article}
{ authors.and.title next.block
  crossref missing$
    { journal italic "journal" required comma issue.phrase comma add.required.date }
    { in.journal.parent comma article.pages comma }
  if$
  add.issn add.doi add.url close.with.note
}

FUNCTION {book}
{ open.entry authors.or.editors heading write.block
  book.title crossref missing$ { volume.in.series comma } 'skip$ if$
  finish.book
}

FUNCTION {inbook}
{ open.entry authors.or.editors heading write.block
  book.title crossref missing$ { volume.in.series comma } 'skip$ if$
  chapter.and.pages "chapter and pages" required comma
  finish.book
}

FUNCTION {booklet}
{ open.entry author full.names heading write.block
  title sentence.case "title" required
  howpublished address otherwise next.block.for
  howpublished comma address comma add.date close.book
}

FUNCTION {incollection}
{ authors.and.title write.block
  crossref missing$
    { in.edited.book volume.in.series comma add.number.in.series chapter.and.pages comma
      publisher.and.address add.edition add.required.date full.stop
    }
    { in.book.parent chapter.and.pages comma }
  if$
  close.book
}

FUNCTION {inproceedings}
{ authors.and.title write.block
  crossref missing$
    { in.edited.book volume.in.series comma add.number.in.series page.phrase comma
      organization add.meeting
    }
    { in.book.parent page.phrase comma }
  if$
  close.book
}

FUNCTION {conference} { inproceedings }

FUNCTION {mastersthesis} { authors.and.title "Master's thesis" finish.thesis }

FUNCTION {phdthesis}
{ open.entry authors heading write.block book.title "PhD thesis" finish.thesis }

FUNCTION {techreport}
{ authors.and.title write.block
  type "Technical Report" otherwise number empty$ 'sentence.case { number numbered } if$
  institution "institution" required comma address comma add.required.date
  add.url close.with.note
}

FUNCTION {unpublished}
{ authors.and.title write.block note "note" required add.date add.url close.entry }

FUNCTION {misc}
{ open.entry author full.names heading
  title howpublished otherwise next.block.for title sentence.case comma
  howpublished next.block.for howpublished comma add.date
  add.issn add.url close.with.note
  check.misc
}

FUNCTION {default.type} { misc }
