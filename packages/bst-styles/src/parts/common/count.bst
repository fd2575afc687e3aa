INTEGERS { entry.count }

FUNCTION {count.entry} { entry.count #1 + 'entry.count := }

ITERATE {count.entry}
