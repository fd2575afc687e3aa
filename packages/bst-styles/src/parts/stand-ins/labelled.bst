% ---- Values with the style's word for them ----

% ( word value -- string ) Like `numbered`, but any value is tied to an abbreviation.
FUNCTION {labelled} { words.abbreviated { "~" swap$ * * } 'numbered if$ }

% ( -- string ) "page~3" or "pages 3--5".
FUNCTION {page.phrase}
{ pages empty$
    { "" }
    { pages several.pages { pages.word pages en.dashes } { page.word pages } if$ labelled }
  if$
}

% ( -- string ) "A, editor" or "A and B, editors".
FUNCTION {named.editors}
{ editor empty$
    { "" }
    { editor full.names name.count #1 > 'editors.word 'editor.word if$ comma }
  if$
}
