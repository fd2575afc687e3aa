% ---- Pieces of text ----
% An entry is put together on the stack from pieces. A piece may be empty, or a
% missing field: it then takes its punctuation with it, so layouts need no tests.
% A comment such as ( a b -- c ) says what a function pops and what it pushes.

STRINGS { glue opener closer }

FUNCTION {not} { { #0 } { #1 } if$ }
FUNCTION {and} { 'skip$ { pop$ #0 } if$ }
FUNCTION {or} { { pop$ #1 } 'skip$ if$ }
FUNCTION {given} { empty$ not }

% ( piece fallback -- piece )
FUNCTION {otherwise} { swap$ duplicate$ empty$ 'pop$ { swap$ pop$ } if$ }

% ( piece test -- piece )
FUNCTION {when} { 'skip$ { pop$ "" } if$ }
FUNCTION {unless} { not when }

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

% ( piece word -- string )
FUNCTION {number.after} { swap$ duplicate$ empty$ { pop$ pop$ "" } 'numbered if$ }

% ( string -- string )
FUNCTION {lower.case} { "l" change.case$ }

% ( piece -- string )
FUNCTION {sentence.case} { as.string "t" change.case$ }

% ( string -- string ) Text in braces keeps its case.
FUNCTION {capitalized}
{ duplicate$ #1 #1 substring$ duplicate$ "{" =
    'pop$
    { "u" change.case$ swap$ #2 global.max$ substring$ * }
  if$
}

% ( left phrase -- string ) Adds a phrase after a comma, or with a capital if it
% opens the sentence.
FUNCTION {comma.or.capital}
{ swap$ duplicate$ empty$
    { pop$ capitalized }
    { swap$ comma }
  if$
}
