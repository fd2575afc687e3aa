FUNCTION {entry.label} { item.label repeat.letter * }
