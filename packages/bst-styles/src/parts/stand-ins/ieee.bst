% ---- Entries in one sentence: A.~Name, ``Title,'' where and when. ----

% ( mark -- string ) The mark that follows a title goes inside its quotes.
FUNCTION {quoted.title}
{ title sentence.case swap$ suffixed "``" "''" enclose }

% ( names -- block )
FUNCTION {add.title} { "," quoted.title "title" required comma }

FUNCTION {authors.and.title} { open.entry authors add.title }

% ( block -- )
FUNCTION {close.with.note} { write.block note close.entry }

% ( block rest -- ) The rest follows the title after a mere space. With no rest,
% the block gets no full stop.
FUNCTION {close.after.title}
{ duplicate$ empty$
    { pop$ write.line #1 'blocks.written := note write.block }
    { " " swap$ * * close.with.note }
  if$
}

% ( block -- block )
FUNCTION {add.date} { month.and.year comma }
FUNCTION {add.required.date} { month.and.year "year" required comma }

% ( piece -- string ) The title of an informal work runs on into this piece,
% unless `howpublished` starts a new sentence.
FUNCTION {title.before} { given howpublished empty$ and { "," } { "." } if$ quoted.title }

% ( block rest -- ) Ends an informal work, which may well have no title.
FUNCTION {close.informal}
{ title empty$
    { howpublished empty$ 'comma 'full.stop if$ close.with.note }
    'close.after.title
  if$
}

FUNCTION {add.edition} { edition as.string lower.case "~ed." suffixed comma }

% An address without a publisher is left out.
FUNCTION {address.and.publisher} { publisher "publisher" required address ": " suffixed prefixed }

FUNCTION {in.edited.book}
{ booktitle empty$ { "" } { "in " booktitle italic * named.editors "(" ")" enclose space } if$
  "booktitle" required
}

FUNCTION {add.place} { address "(" ")" enclose comma }

% ( block -- ) From the block after a book's title to the end.
FUNCTION {finish.book}
{ next.block
  crossref missing$
    { add.number.in.series address.and.publisher comma }
    { in.set.parent comma }
  if$
  add.edition add.required.date close.with.note
}

FUNCTION {open.book}
{ open.entry authors.or.editors book.title comma
  crossref missing$ { volume.in.series comma } 'skip$ if$
}

% ( block -- block )
FUNCTION {add.school} { school "school" required comma address comma add.required.date }

% The number of the issue gives way to its month.
FUNCTION {article}
{ authors.and.title
  crossref missing$
    { journal italic "journal" required
      volume "vol.~" prefixed comma
      month empty$ { number "no.~" prefixed comma } 'skip$ if$
      page.phrase comma add.required.date
    }
    { in.journal.parent page.phrase comma }
  if$
  close.after.title
}

FUNCTION {book} { open.book finish.book }

FUNCTION {inbook} { open.book chapter.and.pages "chapter and pages" required comma finish.book }

FUNCTION {booklet}
{ open.entry author full.names
  address month otherwise year otherwise title.before "title" required comma
  howpublished address comma add.date close.informal
}

FUNCTION {incollection}
{ authors.and.title
  crossref missing$
    { in.edited.book volume.in.series comma add.number.in.series chapter.and.pages comma
      address.and.publisher comma add.edition add.required.date
    }
    { in.book.parent chapter.and.pages comma }
  if$
  close.after.title
}

FUNCTION {inproceedings}
{ authors.and.title
  crossref missing$
    { in.edited.book volume.in.series comma add.number.in.series add.place page.phrase comma
      organization comma publisher comma add.required.date
    }
    { in.book.parent page.phrase comma }
  if$
  close.after.title
}

FUNCTION {conference} { inproceedings }

FUNCTION {manual}
{ open.entry
  author empty$ organization given and
    { organization address comma book.title comma }
    { author full.names book.title comma
      organization address otherwise next.block.for organization comma address comma
    }
  if$
  add.edition add.date close.with.note
}

FUNCTION {mastersthesis}
{ authors.and.title
  type empty$ { "Master's thesis" } { type lower.case } if$ add.school close.after.title
}

FUNCTION {phdthesis}
{ open.entry authors book.title comma write.block
  blocks.written { type sentence.case } { type as.string lower.case } if$
  "PhD thesis" otherwise add.school close.with.note
}

FUNCTION {proceedings}
{ open.entry named.editors organization otherwise book.title comma
  volume.in.series comma add.number.in.series add.place
  editor given { organization comma } 'skip$ if$
  publisher comma add.required.date close.with.note
}

FUNCTION {techreport}
{ authors.and.title
  type "Tech. Rep." otherwise number empty$ 'lower.case { number numbered } if$
  institution "institution" required comma address comma add.required.date
  close.after.title
}

FUNCTION {unpublished}
{ open.entry authors "." quoted.title "title" required comma
  note "note" required add.date
  " " prefixed * close.entry
}

FUNCTION {misc}
{ open.entry author full.names
  month year otherwise title.before comma
  howpublished add.date close.informal
  check.misc
}

FUNCTION {default.type} { misc }
