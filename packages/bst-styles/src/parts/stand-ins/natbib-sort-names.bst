% ( names -- string ) Of one first author's works, those that are cited as
% "et al." come last, and by year.
FUNCTION {sortable.names}
{ sort.format names.start ""
  'names.more
    { names.step
      name.index #1 >
        { "   " *
          at.others
            { "zzzzz" }
            { name.index #2 = name.count #2 > and { "zz" year as.string * "   " * * } 'skip$ if$
              one.name sortable
            }
          if$
        }
        { one.name sortable }
      if$
      *
    }
  while$
}
