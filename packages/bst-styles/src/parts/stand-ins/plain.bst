% ---- The names alone at the head, the date at the end ----

% ( names -- block )
FUNCTION {heading} { skip$ }

FUNCTION {date.phrase} { month.and.year }
FUNCTION {require.date} { "year" required }
