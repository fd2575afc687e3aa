% ---- Names, title, and the date at the end ----

% ( title creators -- )
FUNCTION {write.opening} { write.block write.block }

% ( -- string ) "June 2021" or "June 14, 2021".
FUNCTION {closing.date} { year month day spelled.date }
