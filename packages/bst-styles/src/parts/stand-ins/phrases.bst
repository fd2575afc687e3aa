% ---- Phrases that all the stand-ins share ----
% The block that is being put together lies on the stack. A function whose name
% starts with `add` adds to it.

% ( piece -- string )
FUNCTION {italic} { italic.opener "}" enclose }

% ( block -- block ) Writes the block and starts another.
FUNCTION {next.block} { write.block "" }

% ( block piece -- block ) Starts another block only if it will have this piece.
FUNCTION {next.block.for} { empty$ 'skip$ 'next.block if$ }

FUNCTION {open.entry} { entry.label open.item }

% ( block -- )
FUNCTION {close.entry} { write.block blocks.written 'skip$ 'newline$ if$ }

FUNCTION {authors} { author full.names "author" required }

FUNCTION {authors.or.editors}
{ author empty$
    { named.editors "author and editor" required }
    { editor given crossref missing$ and { "author and editor" warn.of.both } 'skip$ if$
      author full.names
    }
  if$
}

FUNCTION {book.title} { title italic "title" required }

% ( -- string ) "volume~4 of Series".
FUNCTION {volume.in.series}
{ volume empty$
    { "" }
    { number given { "volume and number" warn.of.both } 'skip$ if$
      volume.word volume labelled series italic " of " join
    }
  if$
}

% ( block -- block ) "number~2 in Series", where there is no volume.
FUNCTION {add.number.in.series}
{ volume given
    'skip$
    { number empty$
        { series comma }
        { series empty$ { "there's a number but no series" warn } 'skip$ if$
          number.word number labelled series " in " join comma.or.capital
        }
      if$
    }
  if$
}

% ( -- string ) "chapter~3, pages 4--5".
FUNCTION {chapter.and.pages}
{ chapter empty$
    { "" }
    { type empty$ { chapter.word chapter labelled } { type lower.case chapter numbered } if$ }
  if$
  page.phrase comma
}

% ( -- string ) "Volume~2 of " or "In ", before the set that a book belongs to.
FUNCTION {place.in.set}
{ volume empty$
    { "empty volume in " cite$ * "'s crossref of " * crossref * warning$ "In " }
    { "" volume.word volume labelled comma.or.capital " of " * }
  if$
}
