% ( names -- string )
FUNCTION {sortable.names}
{ sort.format names.start ""
  'names.more
    { names.step
      name.index #1 > { "   " * } 'skip$ if$
      at.others { "et al" } { one.name sortable } if$ *
    }
  while$
}
