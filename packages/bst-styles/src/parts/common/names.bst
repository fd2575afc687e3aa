% ---- Lists of names ----

STRINGS { name.list name.pattern one.name }
INTEGERS { name.count name.index }

% ( names pattern -- ) Starts a walk through the names.
FUNCTION {names.start}
{ 'name.pattern := duplicate$ 'name.list := num.names$ 'name.count := #0 'name.index := }

% ( -- more ) The test of the walk.
FUNCTION {names.more} { name.index name.count < }

% Moves to the next name, and leaves it formatted in `one.name`.
FUNCTION {names.step}
{ name.index #1 + 'name.index :=
  name.list name.index name.pattern format.name$ 'one.name :=
}

% ( -- last )
FUNCTION {at.last.name} { name.index name.count = }

% ( -- others ) Whether the walk through the names has come to "and others".
FUNCTION {at.others} { at.last.name one.name "others" = and }

% ( names pattern -- string ) "A and B", "A, B, and C", "A et~al."
FUNCTION {list.names}
{ names.start names.step one.name
  'names.more
    { names.step
      at.last.name
        { name.count #2 > serial.comma and { "," * } 'skip$ if$
          " " *
          one.name "others" = 'et.al { and.word " " * one.name * } if$
        }
        { ", " one.name * }
      if$
      *
    }
  while$
}

% ( piece -- string ) The names as this style prints them.
FUNCTION {full.names} { duplicate$ empty$ { pop$ "" } { name.format list.names } if$ }

% ( names -- string ) "A", "A and B" or "A et~al.", by surname.
FUNCTION {brief.names}
{ "{vv~}{ll}" names.start names.step one.name
  name.count #1 >
    { names.step
      name.count #2 > name.list #2 "{ff }{vv }{ll}{ jj}" format.name$ "others" = or
        'et.al
        { and.word " " * one.name * }
      if$
      " " swap$ * *
    }
    'skip$
  if$
}

% ( names -- string ) All the surnames.
FUNCTION {all.surnames} { "{vv~}{ll}" list.names }
