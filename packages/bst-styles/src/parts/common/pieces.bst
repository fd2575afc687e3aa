% ---- Pieces of text ----
% An entry is put together on the stack from pieces. A piece may be empty, or a
% missing field: it then takes its punctuation with it, so layouts need no tests.
% A comment such as ( a b -- c ) says what a function pops and what it pushes.

STRINGS { glue opener closer }
INTEGERS { blocks.written }

FUNCTION {not} { #0 = }
FUNCTION {and} { + #2 = }
FUNCTION {or} { + #0 > }
FUNCTION {given} { empty$ #0 = }

% ( piece fallback -- piece )
FUNCTION {otherwise} { swap$ duplicate$ empty$ 'pop$ { swap$ pop$ } if$ }

% ( piece -- string )
FUNCTION {as.string} { duplicate$ empty$ { pop$ "" } 'skip$ if$ }

% ( piece opener closer -- string )
FUNCTION {enclose}
{ 'closer := 'opener :=
  duplicate$ empty$ { pop$ "" } { opener swap$ * closer * } if$
}

% ( piece opener -- string )
FUNCTION {prefixed} { "" enclose }

% ( piece closer -- string )
FUNCTION {suffixed} { "" swap$ enclose }

% ( left right glue -- string )
FUNCTION {join}
{ 'glue :=
  duplicate$ empty$
    { pop$ as.string }
    { swap$ duplicate$ empty$ 'pop$ { glue * swap$ * } if$ }
  if$
}

% ( left right -- string )
FUNCTION {comma} { ", " join }
FUNCTION {space} { " " join }
FUNCTION {full.stop}
{ duplicate$ empty$ { pop$ as.string } { swap$ as.string add.period$ swap$ space } if$ }

% ( word value -- string ) A short value is tied to its word: "volume~4".
FUNCTION {numbered} { duplicate$ text.length$ #3 < { "~" } { " " } if$ swap$ * * }

% ( string -- string )
FUNCTION {lower.case} { "l" change.case$ }

% ( piece -- string )
FUNCTION {sentence.case} { as.string "t" change.case$ }

% ( left phrase -- string ) Adds one of the style's own phrases after a comma,
% or with a capital if it opens the sentence.
FUNCTION {comma.or.capital}
{ swap$ duplicate$ empty$
    { pop$ duplicate$ #1 #1 substring$ "u" change.case$ swap$ #2 global.max$ substring$ * }
    { swap$ comma }
  if$
}

% ( label -- ) Writes \bibitem, with the label if there is one.
FUNCTION {open.item}
{ newline$
  "[" "]" enclose "\bibitem" swap$ * "{" * cite$ * "}" * write$ newline$
  #0 'blocks.written :=
}

% ( piece -- ) Writes a block, the unit that LaTeX may set on a line of its own.
FUNCTION {write.block}
{ duplicate$ empty$
    'pop$
    { blocks.written { "\newblock " write$ } 'skip$ if$
      add.period$ write$ newline$
      #1 'blocks.written :=
    }
  if$
}

FUNCTION {write.preamble} { preamble$ empty$ 'skip$ { preamble$ write$ newline$ } if$ }

% ( widest.label -- )
FUNCTION {open.list} { "\begin{thebibliography}{" swap$ * "}" * write$ newline$ }

FUNCTION {close.list} { newline$ "\end{thebibliography}" write$ newline$ }
