% The entries are first sorted by label, to give out the letters.
FUNCTION {prepare.entry}
{ label.stem clipped duplicate$ 'item.label := duplicate$ 'label.key := sortable 'sort.key$ := }

% Entries with equal keys are sorted in order of citation.
FUNCTION {key.for.list} { "" 'sort.key$ := }
