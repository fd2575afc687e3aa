% ( -- count ) 3--10, 71--72, 100--104, 101--8, 321--28, 1496--500.
FUNCTION {fewest.digits}
{ first.page #-1 #2 substring$ "00" =
    'global.max$
    { first.page #-2 #1 substring$ "0" = { #1 } { #2 } if$ }
  if$
}
