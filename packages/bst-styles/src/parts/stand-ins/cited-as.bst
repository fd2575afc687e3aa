% ( -- string ) The names in a citation.
FUNCTION {cited.as}
{ lead.names empty$ { key empty$ 'three.letters 'key if$ } { lead.names brief.names } if$ }
