% ---- What a citation says ----

% ( -- string ) The name at `person`. A namesake in the list calls for initials or more.
FUNCTION {cited.name}
{ person #1 = namesake.depth #0 > and
    { is.family.first 'whole.name { namesake.depth #2 = given.names surname space } if$ }
    'surname
  if$
}

% ( -- string ) The names that are shown, and "et al." for the rest.
FUNCTION {cited.people}
{ " " cited.and * " " * 'pair.glue :=
  "," serial.comma when pair.glue * 'last.glue :=
  "" #0 'person :=
  { person people.shown < }
    { person #1 + 'person := person #1 > { glue.before * } 'skip$ if$ cited.name * }
  while$
  people.cut { "," people.shown #1 > when * " " * et.al * } 'skip$ if$
}

% ( -- string ) The names, or the title that stands for them.
FUNCTION {cited.as}
{ lead.people empty$
    'cited.title
    { lead.people open.people most.cited.names names.needed keep.people cited.people }
  if$
}

% ( -- string ) With its letter. natbib leaves out what is in \natexlab when it cites by number.
FUNCTION {cited.date}
{ cited.year duplicate$ ")" contains 'purify$ 'skip$ if$ year.letter * }

% The braces hide any "(" or "]" in the names from natbib.
FUNCTION {entry.label}
{ "{" cited.as * cited.work * "}(" * cited.date * ")" *
  lead.people empty$ 'skip$ { lead.people open.people "{" * cited.people * cited.work * "}" * } if$
}

FUNCTION {write.head}
{ write.preamble write.link.fallbacks write.label.commands
  "\providecommand{\natexlab}[1]{#1}" write.line
  "99" open.list
}
