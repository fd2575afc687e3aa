% ---- Warnings ----

% ( fault -- )
FUNCTION {warn} { " in " * cite$ * warning$ }

% ( piece name -- piece )
FUNCTION {required} { swap$ duplicate$ empty$ { swap$ "empty " swap$ * warn } { swap$ pop$ } if$ }

% ( names -- )
FUNCTION {warn.of.both} { "can't use both " swap$ * " fields" * warn }

% ( names -- )
FUNCTION {warn.of.crossref} { "need " swap$ * " for " * cite$ * " to crossref " * crossref * warning$ }

% ( -- blank ) Whether a @misc has nothing to print.
FUNCTION {misc.is.blank}
{ author title otherwise howpublished otherwise month otherwise year otherwise note otherwise empty$ }

FUNCTION {warn.of.blank.misc} { "all relevant fields are empty" warn }
