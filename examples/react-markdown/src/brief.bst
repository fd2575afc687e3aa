% A very small style: surnames, title and year, in order of citation.

ENTRY { author title year } {} {}

INTEGERS { index }

FUNCTION {surnames}
{ author #1 "{vv }{ll}" format.name$
  #2 'index :=
  { index author num.names$ > #0 = }
    { " \& " * author index "{vv }{ll}" format.name$ *
      index #1 + 'index :=
    }
  while$
}

FUNCTION {open.list} { "\begin{thebibliography}{9}" write$ newline$ }

FUNCTION {default.type}
{ "\bibitem{" cite$ * "}" * write$ newline$
  surnames ", \emph{" * title * "} (" * year * ")." * write$ newline$
}

FUNCTION {article} { default.type }

FUNCTION {close.list} { "\end{thebibliography}" write$ newline$ }

READ
EXECUTE {open.list}
ITERATE {call.type$}
EXECUTE {close.list}
