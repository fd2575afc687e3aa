% ---- The list ----

% The only warning: a reader could not tell what work is meant.
FUNCTION {warn.if.unidentified}
{ lead.people title otherwise booktitle otherwise journal.name otherwise note otherwise empty$
    { best.link empty$ { "no author, title or link in " cite$ * warning$ } 'skip$ if$ }
    'skip$
  if$
}

FUNCTION {write.entry} { entry.label open.item entry.text write.line warn.if.unidentified }

EXECUTE {write.head}
ITERATE {write.entry}
EXECUTE {close.list}
