% With no key, sorting has already warned of the entry.
FUNCTION {check.misc} { misc.is.blank key given and 'warn.of.blank.misc 'skip$ if$ }
