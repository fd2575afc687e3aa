FUNCTION {check.misc} { misc.is.blank 'warn.of.blank.misc 'skip$ if$ }
