% ---- An organization never heads an entry ----

FUNCTION {manual}
{ open.entry author full.names heading write.block
  book.title organization address otherwise next.block.for
  organization comma address comma add.edition add.date
  add.url close.with.note
}

FUNCTION {proceedings}
{ open.entry named.editors heading write.block
  book.title volume.in.series comma add.number.in.series address comma add.required.date
  organization publisher comma full.stop close.book
}
