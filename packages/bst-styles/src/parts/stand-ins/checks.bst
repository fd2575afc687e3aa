% ---- Warnings ----

% ( fault -- )
FUNCTION {warn} { " in " * cite$ * warning$ }

% ( piece name -- piece )
FUNCTION {required} { swap$ duplicate$ empty$ { swap$ "empty " swap$ * warn } { swap$ pop$ } if$ }

% ( names -- )
FUNCTION {warn.of.both} { "can't use both " swap$ * " fields" * warn }

% ( names -- )
FUNCTION {warn.of.crossref}
{ "need " swap$ * " for " * cite$ * " to crossref " * crossref * warning$ }
