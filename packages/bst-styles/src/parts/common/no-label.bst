% LaTeX numbers an item that has no label.
FUNCTION {entry.label} { "" }
