% ---- Dates ----

STRINGS { date.year date.month date.day }

% ( year month day -- string ) Any of the three may be missing.
FUNCTION {spelled.date}
{ as.string 'date.day := date.day given spelled.month 'date.month := as.string 'date.year :=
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
