% ---- The widest label ----

STRINGS { widest.label }
INTEGERS { widest.width }

FUNCTION {measure.label}
{ entry.label width$ widest.width >
    { entry.label duplicate$ 'widest.label := width$ 'widest.width := }
    'skip$
  if$
}

REVERSE {measure.label}
