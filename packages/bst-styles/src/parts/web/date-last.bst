% ---- Names, title, and the date at the end ----

% ( title creators -- )
FUNCTION {write.opening} { write.block write.block }

FUNCTION {closing.date} { full.date }
