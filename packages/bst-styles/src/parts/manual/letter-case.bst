% ---- Sentence case and title case ----
% Only plain words change: "DNA", "McCoy", "B12", "X", math and whatever is in braces stay
% as they are typed, and so does a title in another language than English.

STRINGS { recased this.word small.word }
INTEGERS { wants.title.case opens.sentence follows.stop brace.depth in.math }

% Keeps `brace.depth` as the scanner meets `glyph`.
FUNCTION {count.braces} { glyph "{" = glyph "}" = - brace.depth + 'brace.depth := }

% ( -- found ) An entry that names no language is taken to be in that of the list.
FUNCTION {entry.is.english}
{ langid hyphenation otherwise language otherwise as.string purify$ lower.case 'this.word :=
  this.word empty$
    'in.english
    { this.word "english" contains this.word " " * "en " starts.with or this.word "eng" = or
      this.word "american" = or this.word "british" = or this.word "canadian" = or
      this.word "australian" = or this.word "newzealand" = or
    }
  if$
}

% ( word -- found ) Whether it has no capital but its first letter, and no digit or dot.
FUNCTION {is.plain.word}
{ duplicate$ duplicate$ "t" change.case$ =
    { #1 swap$
      { duplicate$ "" = not }
        { duplicate$ #1 #1 substring$ duplicate$ is.digit swap$ "." = or
            { pop$ pop$ #0 "" }
            { #2 global.max$ substring$ }
          if$
        }
      while$
      pop$
    }
    { pop$ #0 }
  if$
}

% ( found word -- found )
FUNCTION {or.word} { small.word = or }

% ( word -- found ) Whether title case leaves it small.
FUNCTION {is.minor.word}
{ lower.case 'small.word := #0
  "an" or.word "the" or.word
  "and" or.word "but" or.word "nor" or.word "or" or.word "so" or.word "yet" or.word
  "about" or.word "as" or.word "at" or.word "by" or.word "down" or.word "for" or.word
  "from" or.word "in" or.word "into" or.word "of" or.word "on" or.word "onto" or.word
  "over" or.word "till" or.word "to" or.word "up" or.word "via" or.word "with" or.word
  "de" or.word "van" or.word "von" or.word
}

% ( word -- word ) Letters outside ASCII stay small, as in a unit or a Greek symbol.
FUNCTION {raised}
{ duplicate$ #1 #1 substring$ chr.to.int$ is.small.letter 'capitalized 'skip$ if$ }

% ( -- found ) Whether the scanner has passed the last word.
FUNCTION {at.last.word} { global.max$ scan.peek purify$ empty$ }

% ( -- word ) `this.word`, which is plain, in the case that is wanted.
FUNCTION {recased.word}
{ this.word
  opens.sentence
    'raised
    { wants.title.case
        { this.word is.minor.word
            { at.last.word 'raised { follows.stop 'skip$ 'lower.case if$ } if$ }
            'raised
          if$
        }
        { follows.stop 'skip$ 'lower.case if$ }
      if$
    }
  if$
}

% A single letter is a symbol, unless it is the article that opens a sentence.
FUNCTION {end.word}
{ this.word "" =
    'skip$
    { recased
      this.word text.length$ #1 > this.word "a" = opens.sentence and or
      this.word #1 #2 substring$ "I'" = not and
        { this.word is.plain.word 'recased.word 'this.word if$ }
        'this.word
      if$
      * 'recased :=
      this.word purify$ empty$ 'skip$ { #0 'opens.sentence := #0 'follows.stop := } if$
      "" 'this.word :=
    }
  if$
}

% ( -- found ) Whether `glyph` is a mark that closes a sentence or leads to a subtitle.
FUNCTION {at.closing.mark}
{ glyph ":" = glyph "?" = or glyph "!" = or glyph "." = or
    { #2 scan.peek #2 #1 substring$ duplicate$ empty$ swap$ "'" = or }
    { #0 }
  if$
}

% ( -- found ) Unicode's dashes and quotation marks count too, but not its apostrophe.
FUNCTION {at.word.break}
{ glyph " " = glyph "-" = or glyph "~" = or glyph "/" = or glyph "," = or glyph ";" = or
  glyph "(" = or glyph ")" = or glyph "[" = or glyph "]" = or glyph "`" = or
  glyph quote$ = or glyph "'" = this.word "" = and or
  glyph chr.to.int$ #8208 #8222 is.between glyph chr.to.int$ #8217 = not and or
}

% ( count -- ) Adds the next characters to `this.word`.
FUNCTION {extend.word}
{ duplicate$ scan.peek this.word swap$ * 'this.word := position + 'position := }

% At a backslash. The space in "\v c" is a part of the word.
FUNCTION {extend.by.command}
{ #3 scan.peek duplicate$ #3 #1 substring$ " " = swap$ #2 #1 substring$ purify$ given and
    { #3 }
    { #2 scan.peek #2 #1 substring$ duplicate$ "{" = swap$ "}" = or { #1 } { #2 } if$ }
  if$
  extend.word
}

FUNCTION {recase.mark}
{ count.braces
  glyph "$" = { in.math not 'in.math := } 'skip$ if$
  brace.depth #0 > in.math or { #0 } { at.word.break at.closing.mark or } if$
    { end.word
      at.closing.mark
        { glyph "." = { #1 'follows.stop := } { #1 'opens.sentence := } if$ }
        'skip$
      if$
      recased glyph * 'recased :=
      scan.step
    }
    { #1 extend.word }
  if$
}

% ( piece wants.title.case -- string )
FUNCTION {recase}
{ 'wants.title.case := as.string
  duplicate$ given { entry.is.english } { #0 } if$
    { scan.start
      "" 'recased := "" 'this.word :=
      #1 'opens.sentence := #0 'follows.stop := #0 'brace.depth := #0 'in.math :=
      'scan.more
        { glyph chr.to.int$ is.small.letter
            { this.word glyph * 'this.word := scan.step }
            { glyph "\" = 'extend.by.command 'recase.mark if$ }
          if$
        }
      while$
      end.word recased
    }
    'skip$
  if$
}

% ( piece -- string )
FUNCTION {in.sentence.case} { #0 recase }
FUNCTION {in.title.case} { #1 recase }
FUNCTION {cased} { titles.in.title.case recase }
