% ---- Labels made of initials ----

INTEGERS { initials.shown initials.cut }

FUNCTION {mark.more.names} { #1 'initials.cut := more.names.mark }

% ( names -- string ) "Oka" for one name, "OM" for two; of five or more, three and a mark.
FUNCTION {initials}
{ "{v{}}{l{}}" names.start
  name.count #1 >
    { name.count #4 > { #3 } 'name.count if$ 'initials.shown :=
      ""
      { name.index initials.shown < }
        { names.step
          at.last.name name.list name.index "{ff }{vv }{ll}{ jj}" format.name$ "others" = and
            'mark.more.names
            'one.name
          if$
          *
        }
      while$
      name.count #4 > { mark.more.names * } 'skip$ if$
    }
    { names.step
      one.name text.length$ #2 < { name.list #1 "{ll}" format.name$ #3 text.prefix$ } 'one.name if$
    }
  if$
}

% ( count -- string ) The last digits of the year.
FUNCTION {year.digits} { year as.string purify$ swap$ #-1 swap$ substring$ }
