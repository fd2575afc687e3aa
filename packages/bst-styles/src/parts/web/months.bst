% ---- Months, however they are typed ----

STRINGS { typed.month month.stem }
INTEGERS { month.index }

% ( -- found ) Whether `typed.month` is the month `month.index`, in figures, in this
% language, or in English, which may be cut short.
FUNCTION {is.that.month}
{ month.index int.to.str$ month.stem =
  month.index month.name typed.month = or
  month.stem text.length$ #2 > { month.index english.month month.stem starts.with or } 'skip$ if$
}

% ( piece -- number ) From 1 to 12, or 0 for anything else, such as "Spring".
FUNCTION {month.number}
{ as.string duplicate$ 'typed.month := purify$ lower.case "0" without.prefix 'month.stem :=
  typed.month empty$ { #0 } { #12 } if$ 'month.index :=
  { month.index #0 > { is.that.month not } { #0 } if$ } { month.index #1 - 'month.index := } while$
  month.index
}

% ( piece has.day -- string )
FUNCTION {spelled.month}
{ swap$ month.number
    { month.index swap$ 'month.name.with.day 'month.name if$ }
    { pop$ typed.month }
  if$
}
