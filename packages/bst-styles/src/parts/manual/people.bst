% ---- People's names ----

STRINGS { people pair.glue last.glue }
INTEGERS { person people.count people.shown people.cut people.inverted particle.start }

% ( pattern -- string ) A part of the name at `person`.
FUNCTION {name.part} { people swap$ person swap$ format.name$ }

% ( piece -- ) Takes up a list of names, to be shown in full.
FUNCTION {open.people}
{ as.string mended duplicate$ 'people := num.names$ duplicate$ 'people.count := 'person :=
  people.count #1 > { "{ff}{vv}{ll}" name.part "others" = } { #0 } if$ 'people.cut :=
  people.count people.cut - 'people.shown :=
  #0 'people.inverted :=
  #1 'person :=
}

% ( most kept -- ) Of more than `most` names, shows only the first `kept`.
FUNCTION {keep.people}
{ swap$ people.count <
    { duplicate$ people.shown < { 'people.shown := #1 'people.cut := } 'pop$ if$ }
    'pop$
  if$
}

% ( -- found ) unified-bibtex prints a Chinese, Japanese or Korean name in its own order,
% whatever the pattern.
FUNCTION {is.family.first} { "{ff}{ll}" name.part "{ff}" name.part "{ll}" name.part * = not }

FUNCTION {whole.name} { "{ff }{vv }{ll}{ jj}" name.part }

% ( -- found ) Whether "van" and the like stay in front of a surname that comes first.
FUNCTION {particle.leads}
{ particles.lead options as.string "useprefix" contains or
  options as.string "useprefix=false" contains not and
}

FUNCTION {surname} { particle.leads { "{vv }{ll}" } { "{ll}" } if$ name.part }

% At the dot after an initial: puts the style's own marks for it and for what follows it.
FUNCTION {restyle.initial}
{ #1 glyph.at "-" =
    { #2 initial.mark initial.hyphen * }
    { #1 glyph.at "" = { #1 initial.mark } { #2 initial.mark initial.gap * } if$ }
  if$
  scan.replace
}

% ( offset -- found ) Whether a space, a tie or an end of the text is there.
FUNCTION {is.gap.at} { glyph.at duplicate$ empty$ swap$ "~" = or }

% ( -- found )
FUNCTION {at.word.gap} { #0 is.gap.at brace.depth #0 = and #-1 glyph.at "\" = not and }

% ( given.names -- particle given.names ) The "von" of "Thal, Uwe von" is no given name.
FUNCTION {split.particle}
{ scan.start #0 'brace.depth := #0 'particle.start :=
  'scan.more
    { count.braces
      at.word.gap
        { #1 code.at is.small.letter
            { particle.start 'particle.start 'position if$ }
            { #0 }
          if$
          'particle.start :=
        }
        'skip$
      if$
      scan.step
    }
  while$
  particle.start
    { scanned particle.start #1 + global.max$ substring$ scanned #1 particle.start #1 - substring$ }
    { "" scanned }
  if$
}

% ( -- string ) "J.-L. R.", with the style's own marks.
FUNCTION {initials}
{ "{ff}" name.part split.particle
  duplicate$ given { "Surname, " prefixed #1 "{f.}" format.name$ } 'skip$ if$ scan.start
  'scan.more { glyph "." = #-1 glyph.at "\" = not and 'restyle.initial 'scan.step if$ } while$
  scanned swap$ space
}

% ( string -- string ) "John F." from "John F".
FUNCTION {with.stops.after.initials}
{ scan.start
  'scan.more
    { #0 code.at is.capital #-1 is.gap.at and #1 is.gap.at and
        { #1 glyph "." * scan.replace }
        'scan.step
      if$
    }
  while$
  scanned
}

% ( in.full -- string )
FUNCTION {given.names}
{   { "{ff}" name.part stops.after.initials 'with.stops.after.initials 'skip$ if$ }
    'initials
  if$
}

% ( in.full -- string ) "M. van Dam Jr."
FUNCTION {direct.name}
{ is.family.first { pop$ whole.name } { given.names "{vv }{ll}{ jj}" name.part space } if$ }

% ( in.full -- string ) "van Dam, M., Jr."
FUNCTION {inverted.name}
{ is.family.first
    { pop$ whole.name }
    { given.names "{vv}" name.part particle.leads unless space
      surname swap$ inverted.glue join "{jj}" name.part inverted.glue join
    }
  if$
}

% ( -- string ) The name at `person`, as the list of references has it.
FUNCTION {listed.name}
{ given.names.in.full person #1 = namesake.depth #2 = and people.inverted #0 > and or
  person people.inverted > 'direct.name 'inverted.name if$
}

% ( -- string ) What comes between the name at `person` and the one before it.
FUNCTION {glue.before}
{ person people.shown = people.cut not and
    { person #2 = 'pair.glue 'last.glue if$ }
    { ", " }
  if$
}

% ( string -- string )
FUNCTION {and.others}
{ people.cut
    { people.shown #1 > people.inverted #0 > comma.before.et.al and or
        { ", " }
        { " " }
      if$
      * et.al *
    }
    'skip$
  if$
}

% ( pair.glue last.glue -- string ) The names that are shown, and "et al." for the rest.
FUNCTION {listed.people}
{ 'last.glue := 'pair.glue :=
  "" #0 'person :=
  { person people.shown < }
    { person #1 + 'person := person #1 > { glue.before * } 'skip$ if$ listed.name * }
  while$
  and.others
}

% Puts the surname first in every name.
FUNCTION {invert.all} { people.count 'people.inverted := }
