% ---- Dates ----

STRINGS { date.year date.month date.day month.stem }
INTEGERS { month.index }

% ( -- found ) Whether `date.month` is the month `month.index`, in figures, in this
% language, or in English, which may be cut short.
FUNCTION {is.that.month}
{ month.index int.to.str$ month.stem =
  month.index month.name date.month = or
  month.stem text.length$ #2 > { month.index english.month month.stem starts.with or } 'skip$ if$
}

% ( piece -- number ) From 1 to 12, or 0 for anything else, such as "Spring".
FUNCTION {month.number}
{ as.string duplicate$ 'date.month := purify$ lower.case "0" without.prefix 'month.stem :=
  date.month empty$ { #0 } { #12 } if$ 'month.index :=
  { month.index #0 > { is.that.month not } { #0 } if$ } { month.index #1 - 'month.index := } while$
  month.index
}

% ( year month day -- string ) Any of the three may be missing.
FUNCTION {spelled.date}
{ as.string 'date.day := swap$ as.string 'date.year :=
  respell.months { month.number } { as.string 'date.month := #0 } if$
    { month.index date.day given 'month.name.with.day 'month.name if$ 'date.month := }
    'skip$
  if$
  date.month empty$
    'date.year
    { date.year empty$
        { date.month date.day given { date.day word.month.day } 'skip$ if$ }
        { date.month
          date.day given { date.day date.year word.full.date } { date.year word.month.year } if$
        }
      if$
    }
  if$
}
