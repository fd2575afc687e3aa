% ( piece has.day -- string ) In English, a month is printed as the entry has it.
FUNCTION {spelled.month} { pop$ as.string }
