% ( -- string ) The letter that tells apart entries with one label. As in the
% original, the characters after "z" follow it, up to the end of ASCII.
FUNCTION {repeat.letter}
{ repeat.rank #0 > repeat.rank #31 < and { repeat.rank #96 + int.to.chr$ } { "" } if$ }
