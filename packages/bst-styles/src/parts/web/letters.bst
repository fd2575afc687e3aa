INTEGERS { carry }

% ( -- string ) "a" to "z", then "aa", "ab" and so on, for a label that is shared.
FUNCTION {repeat.letters}
{ "" repeat.rank
  { duplicate$ #0 > }
    { #0 'carry :=
      { duplicate$ #26 > } { #26 - carry #1 + 'carry := } while$
      #96 + int.to.chr$ swap$ * carry
    }
  while$
  pop$
}
