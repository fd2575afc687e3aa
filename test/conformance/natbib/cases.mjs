// Citations, and the natbib settings under which LaTeX must print what the plugin prints.
const tex = String.raw

/** The `.bbl` of some invented works, as natbib's own styles label them. */
export const bbl = tex`\begin{thebibliography}{9}
\providecommand{\natexlab}[1]{#1}
\bibitem[Abara(2015)]{abara} Entry.
\bibitem[Erdem et~al.(2015)Erdem, Patel, and Nakamura]{erdem} Entry.
\bibitem[Lindqvist(1998)]{lind98} Entry.
\bibitem[Lindqvist(2001)]{lind01} Entry.
\bibitem[Okafor and M{\"u}ller(2019{\natexlab{a}})]{oka} Entry.
\bibitem[Okafor and M{\"u}ller(2019{\natexlab{b}})]{okb} Entry.
\bibitem[Okafor and M{\"u}ller(2020)]{okc} Entry.
\bibitem[van~der Vries(2004)]{vries} Entry.
\end{thebibliography}`

/** The package's options and set-up, and the plugin's options that stand for them. */
export const settings = {
  'author-year': {latex: tex`\usepackage[round]{natbib}`, options: {}},
  numeric: {
    latex: tex`\usepackage[numbers,square,sort&compress]{natbib}`,
    options: {citations: 'numeric'}
  },
  superscript: {
    latex: tex`\usepackage[super,comma,sort&compress]{natbib}`,
    options: {citations: 'superscript'},
    // What the plugin prints instead, on purpose.
    differences: {
      // natbib runs the note into the name.
      '\\citet[see][p.~3]{abara}': 'Before Abara see^1$, p. 3 after.',
      // natbib leaves the commas between raised numbers on the line.
      '\\citet{lind98,lind01}': 'Before Lindqvist^3,4$ after.',
      '\\citet{oka,okb,okc,vries}': 'Before Okafor and Müller^5,6,7$, van der Vries^8$ after.',
      // natbib drops the note.
      '\\citeyearpar[p.~3]{abara}': 'Before 2015, p. 3 after.'
    }
  },
  unsorted: {
    latex: tex`\usepackage[numbers,square]{natbib}`,
    options: {citations: 'numeric', sortCitations: false, compressCitations: false}
  },
  'sorted author-year': {
    latex: tex`\usepackage[round,sort]{natbib}`,
    options: {sortCitations: true}
  },
  'round numbers': {
    latex: tex`\usepackage[numbers,round,semicolon,sort&compress]{natbib}`,
    options: {citations: 'numeric', citationPunctuation: {open: '(', close: ')', separator: '; '}}
  },
  'own marks': {
    latex: tex`\usepackage{natbib}\setcitestyle{authoryear,square,comma,aysep={},yysep={;},notesep={: }}`,
    options: {
      citationPunctuation: {
        open: '[',
        close: ']',
        separator: ', ',
        authorYearSeparator: ' ',
        yearSeparator: '; ',
        noteSeparator: ': '
      }
    }
  }
}

/** A command, and the Markdown that means the same where there is any. */
export const citations = [
  [tex`\citep{abara}`, '[@abara]'],
  [tex`\citep{erdem}`, '[@erdem]'],
  [tex`\citep{oka}`, '[@oka]'],
  [tex`\citep{abara,erdem}`, '[@abara; @erdem]'],
  [tex`\citep{vries,abara}`, '[@vries; @abara]'],
  [tex`\citep{abara,erdem,lind98}`, '[@abara; @erdem; @lind98]'],
  [tex`\citep{lind98,abara,erdem}`, '[@lind98; @abara; @erdem]'],
  [tex`\citep{lind98,lind01}`, '[@lind98; @lind01]'],
  [tex`\citep{oka,okb}`, '[@oka; @okb]'],
  [tex`\citep{okb,oka}`, '[@okb; @oka]'],
  [tex`\citep{oka,okb,okc}`, '[@oka; @okb; @okc]'],
  [tex`\citep{oka,abara,okb}`, '[@oka; @abara; @okb]'],
  [tex`\citep{abara,erdem,lind01,oka,okb,vries}`, '[@abara; @erdem; @lind01; @oka; @okb; @vries]'],
  [tex`\citep{vries,okc,okb,lind98,erdem,abara}`, '[@vries; @okc; @okb; @lind98; @erdem; @abara]'],
  [tex`\citep[p.~3]{abara}`, '[@abara, p. 3]'],
  [tex`\citep[see][]{abara}`, '[see @abara]'],
  [tex`\citep[see][p.~3]{abara}`, '[see @abara, p. 3]'],
  [tex`\citep[e.g.,][]{lind98,erdem,abara}`, '[e.g., @lind98; @erdem; @abara]'],
  [tex`\citep[see][p.~3]{oka,okb}`, '[see @oka; @okb, p. 3]'],
  [tex`\citep[pp.~3--5]{vries,abara}`],
  [tex`\citep[\emph{passim}]{abara}`, '[@abara, *passim*]'],
  [tex`\citep*{erdem}`],
  [tex`\citet{abara}`, '@abara'],
  [tex`\citet{erdem}`, '@erdem'],
  [tex`\citet{okb}`, '@okb'],
  [tex`\citet[p.~3]{vries}`, '@vries [p. 3]'],
  [tex`\citet[see][p.~3]{abara}`],
  [tex`\citet{abara,erdem}`],
  [tex`\citet{vries,abara}`],
  [tex`\citet{lind98,lind01}`],
  [tex`\citet{oka,okb,okc,vries}`],
  [tex`\citet[p.~3]{abara,erdem}`],
  [tex`\citet*{erdem}`],
  [tex`\cite{abara}`],
  [tex`\cite{abara, erdem}`],
  [tex`\cite[p.~3]{abara}`],
  [tex`\citealp{abara,oka,okb}`],
  [tex`\citealp[see][p.~3]{abara}`],
  [tex`\citealt{abara}`],
  [tex`\citeauthor{erdem}`],
  [tex`\citeauthor*{erdem}`],
  [tex`\citeauthor{abara,vries}`],
  [tex`\citeyear{abara}`],
  [tex`\citeyear{oka}`],
  [tex`\citeyear{abara,vries}`],
  [tex`\citeyearpar{abara}`],
  [tex`\citeyearpar{oka,okb}`],
  [tex`\citeyearpar[p.~3]{abara}`],
  [tex`\citenum{lind01}`]
]
