% ( piece -- string )
FUNCTION {italic} { "\emph{" "}" enclose }
