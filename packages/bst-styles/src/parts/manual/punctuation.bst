% ---- Punctuation ----

STRINGS { sentence tail mark }

% ( -- character ) The last of `sentence`.
FUNCTION {last.character} { sentence #-1 #1 substring$ }

% ( count -- ) Moves the last characters of `sentence` to the start of `tail`.
FUNCTION {peel}
{ duplicate$ sentence swap$ #-1 swap$ substring$ tail * 'tail :=
  #-1 swap$ - sentence swap$ global.max$ substring$ 'sentence :=
}

FUNCTION {peel.braces} { { last.character "}" = } { #1 peel } while$ }

% ( -- found ) Whether `sentence` needs no `mark`, for the one that it ends in.
FUNCTION {has.closing.mark}
{ peel.braces last.character "?" = last.character "!" = or last.character mark = or }

% ( string mark -- string ) Adds a comma or a full stop. American styles put it inside a
% closing quotation mark, and British ones after it.
FUNCTION {punctuated}
{ 'mark := duplicate$ 'sentence := "" 'tail :=
  peel.braces
  sentence #-1 #2 substring$ "''" = american.quotes and
    { pop$ #2 peel sentence tail mark has.closing.mark unless swap$ * * }
    { last.character "'" = mark "." = and
        { #1 peel mark has.closing.mark unless * }
        { mark "." = 'add.period$ { mark * } if$ }
      if$
    }
  if$
}

% ( piece -- string )
FUNCTION {stopped} { duplicate$ empty$ 'as.string { "." punctuated } if$ }

% ( left right -- string ) Like `comma` and `full.stop`, and right after a quotation too.
FUNCTION {then.comma} { both.given { swap$ "," punctuated swap$ } 'skip$ if$ space }
FUNCTION {then.stop} { both.given { swap$ stopped swap$ } 'skip$ if$ space }

% ( left right -- string )
FUNCTION {colon} { ": " join }
FUNCTION {semicolon} { "; " join }

% ( piece -- string )
FUNCTION {parenthesized} { "(" ")" enclose }
FUNCTION {bracketed} { "[" "]" enclose }

% ( piece -- string ) For British text, and for what stands inside American quotation marks.
% 8220 and 8221 are Unicode's own double marks.
FUNCTION {with.single.quotes}
{ as.string scan.start
  'scan.more
    { #2 scan.peek duplicate$ "``" = swap$ "''" = or
        { #2 glyph scan.replace }
        { glyph chr.to.int$ #8220 #8221 is.between
            { #1 glyph chr.to.int$ #8220 = { "`" } { "'" } if$ scan.replace }
            'scan.step
          if$
        }
      if$
    }
  while$
  scanned
}

% ( piece -- string ) The braces keep the marks apart from those of the title.
FUNCTION {quoted}
{ american.quotes { with.single.quotes "``{" "}''" } { "`{" "}'" } if$ enclose }

% ( piece -- string ) "J Mol Biol" from "J. Mol. Biol.". The dot of "2301.01234" stays.
FUNCTION {without.stops}
{ as.string scan.start
  'scan.more
    { glyph "\" =
        { scan.step scan.step }
        { glyph "." = { #2 scan.peek #-1 #1 substring$ is.digit not } { #0 } if$
            { #1 "" scan.replace }
            'scan.step
          if$
        }
      if$
    }
  while$
  scanned
}
