% ---- Sort keys ----
% Spaces sort first, so the wider the gap, the more it divides: one space between
% words, two between the parts of a name, three between names, four between fields.

% ( piece -- string )
FUNCTION {sortable} { as.string purify$ lower.case }

% ( key string -- key )
FUNCTION {then.by} { "    " swap$ * * }

% ( string -- string ) An entry's strings are limited in length.
FUNCTION {clipped} { #1 entry.max$ substring$ }

% ( -- string )
FUNCTION {sortable.title}
{ title as.string "The " without.prefix "An " without.prefix "A " without.prefix sortable }
