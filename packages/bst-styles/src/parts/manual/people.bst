% ---- People's names ----

STRINGS { people pair.glue last.glue }
INTEGERS { person people.count people.shown people.cut people.inverted }

% ( offset -- code ) The code of a character near the scanner, or 0 past either end.
FUNCTION {code.at}
{ position + duplicate$ #0 > { scanned swap$ #1 substring$ } { pop$ "" } if$
  duplicate$ "" = { pop$ #0 } 'chr.to.int$ if$
}

% ( offset -- found ) Whether a later byte of a UTF-8 character is there.
FUNCTION {continues.at} { code.at #128 - duplicate$ #-1 > swap$ #64 < and }

% ( offset -- found ) Whether the UTF-8 of a Chinese, Japanese or Korean character starts there.
FUNCTION {is.east.asian.at}
{ duplicate$ code.at #227 - duplicate$ #-1 > swap$ #11 < and swap$ #1 + continues.at and }

% The bibtex program would take one byte of a letter for an initial, unless the letter
% is in braces with a command.
FUNCTION {protect.initial}
{ #1 { duplicate$ continues.at } { #1 + } while$
  duplicate$ scan.peek "{\relax " "}" enclose scan.passed swap$ * swap$
  position + scanned swap$ global.max$ substring$ * 'scanned :=
  position #9 + 'position :=
}

% Mends what starts at the scanner: a word, or the gap before one.
FUNCTION {mend.word}
{ #-3 is.east.asian.at glyph "," = glyph " " = or and
    { #1 is.east.asian.at { #1 "" scan.replace } { #2 is.east.asian.at { #2 "" scan.replace } 'scan.step if$ } if$ }
    { glyph "." = #1 code.at #64 > and #1 code.at #91 < and #-1 code.at #92 = not and
        { #1 ". " scan.replace }
        { #1 continues.at #0 code.at #127 > and #0 is.east.asian.at not and
          #-1 code.at #33 < #-1 code.at #45 = or and
            'protect.initial
            'scan.step
          if$
        }
      if$
    }
  if$
}

% ( names -- names ) Sets apart the initials of "J.R.R.". For the bibtex program, which reads
% bytes, it also keeps whole a first letter in UTF-8, and a name that has its family name first.
FUNCTION {mended}
{ scan.start #0 'brace.depth :=
  'scan.more
    { glyph "{" = { brace.depth #1 + 'brace.depth := } 'skip$ if$
      glyph "}" = { brace.depth #1 - 'brace.depth := } 'skip$ if$
      brace.depth #0 > glyph chr.to.int$ duplicate$ #64 > swap$ #123 < and or 'scan.step 'mend.word if$
    }
  while$
  scanned
}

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

% ( -- string ) "J.-L. R.", with the style's own marks. "Kai-fu" has one initial.
FUNCTION {initials}
{ "{f.}" name.part scan.start
  'scan.more
    { glyph "." = #-1 code.at #92 = not and
        { #1 code.at #45 = #2 code.at #96 > and #2 code.at #123 < and
            { #3 "" scan.replace }
            { #1 code.at #45 =
                { #2 initial.mark initial.hyphen * }
                { #1 code.at #0 = { #1 initial.mark } { #2 initial.mark initial.gap * } if$ }
              if$
              scan.replace
            }
          if$
        }
        'scan.step
      if$
    }
  while$
  scanned
}

% ( in.full -- string )
FUNCTION {given.names} { { "{ff}" name.part } 'initials if$ }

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
