% ( -- string ) "March 2019".
FUNCTION {month.and.year}
{ month given year empty$ and { "there's a month but no year" warn } 'skip$ if$
  month year space
}
