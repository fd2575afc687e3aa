% ---- Names, title, and the date at the end ----

FUNCTION {entry.label} { item.label }

% ( title creators -- )
FUNCTION {write.opening} { write.block write.block }

FUNCTION {closing.date} { full.date }
