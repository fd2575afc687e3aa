FUNCTION {parent.key} { key }
FUNCTION {parent.editors} { editor brief.names }
