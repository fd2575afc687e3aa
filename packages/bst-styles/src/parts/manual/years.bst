% ---- Names and years, for the styles that cite by them ----

% ( -- count ) How many names it takes to tell this team from the others of its year.
FUNCTION {names.needed}
{ team.depth #1 +
  duplicate$ #1 + people.count = team.depth #0 > and et.al.is.plural and { #1 + } 'skip$ if$
}

% ( -- string ) The "a" of "2019a", or the "-a" of "n.d.-a".
FUNCTION {year.letter}
{ repeat.letters letters.follow.years when
  the.year empty$ { undated.letter.glue prefixed } 'skip$ if$
  "{\natexlab{" "}}" enclose
}

% ( number stand.in -- string )
FUNCTION {two.digits}
{ swap$ duplicate$ "0" = unless "0" prefixed swap$ otherwise #-1 #2 substring$ }

% ( stand.in -- string ) "0304" for March 4, with the stand-in for a part that is missing.
FUNCTION {day.in.order}
{ duplicate$ the.month month.number int.to.str$ swap$ two.digits
  swap$ the.day as.string swap$ two.digits *
}
