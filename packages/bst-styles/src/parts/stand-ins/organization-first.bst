% ---- An organization stands in for missing authors or editors ----

FUNCTION {manual}
{ open.entry
  author empty$ organization given and
    { organization address comma write.block book.title }
    { author full.names write.block book.title
      organization address comma duplicate$ empty$ 'pop$ { swap$ write.block } if$
    }
  if$
  add.edition add.date close.with.note
}

FUNCTION {proceedings}
{ open.entry named.editors organization otherwise write.block
  book.title volume.in.series comma add.number.in.series
  editor empty$ { "" } 'organization if$ add.meeting
  close.with.note
}
