% ( first.page -- count ) 3--10, 71--72, 100--104, 101--8, 321--28, 1496--500.
FUNCTION {fewest.digits}
{ #-1 #2 substring$ duplicate$ "00" =
    { pop$ global.max$ }
    { "0" starts.with { #1 } { #2 } if$ }
  if$
}
