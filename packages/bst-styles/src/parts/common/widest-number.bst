% ( -- string ) Digits are equally wide, so the first of the longest numbers is
% as wide as any: 1, 10, 100.
FUNCTION {widest.label}
{ entry.count #0 > { "1" } { "" } if$
  entry.count int.to.str$ text.length$
  { duplicate$ #1 > } { #1 - swap$ "0" * swap$ } while$
  pop$
}
