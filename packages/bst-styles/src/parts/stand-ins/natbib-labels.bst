% ---- Labels such as "Knuth et~al.(1984a)Knuth, Larrabee, and Roberts" ----

% ( -- string ) A citation by key has no year.
FUNCTION {label.stem}
{ cited.as duplicate$ key as.string = { "(" * } { "(" * year as.string * } if$ }

FUNCTION {natbib.letter} { repeat.letter "{\natexlab{" "}}" enclose }

FUNCTION {entry.label}
{ item.label natbib.letter * ")" *
  lead.names empty$
    'skip$
    { lead.names all.surnames duplicate$ cited.as = 'pop$ '* if$ }
  if$
}
