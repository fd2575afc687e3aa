% ---- Writing the list ----

INTEGERS { blocks.written }

% ( string -- )
FUNCTION {write.line} { write$ newline$ }

% ( label -- ) Writes \bibitem, with the label if there is one.
FUNCTION {open.item}
{ newline$
  "[" "]" enclose "\bibitem" swap$ * "{" * cite$ * "}" * write.line
  #0 'blocks.written :=
}

% ( piece -- ) Writes a block, the unit that LaTeX may set on a line of its own.
FUNCTION {write.block}
{ duplicate$ empty$
    'pop$
    { blocks.written { "\newblock " write$ } 'skip$ if$
      add.period$ write.line
      #1 'blocks.written :=
    }
  if$
}

FUNCTION {write.preamble} { preamble$ empty$ 'skip$ { preamble$ write.line } if$ }

% ( widest.label -- )
FUNCTION {open.list} { "\begin{thebibliography}{" swap$ * "}" * write.line }

FUNCTION {close.list} { newline$ "\end{thebibliography}" write.line }
