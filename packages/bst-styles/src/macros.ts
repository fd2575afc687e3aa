import {en} from './languages/en.js'
import {monthNames, toTex} from './vocabulary.js'

/** How a style spells the abbreviations that databases expect it to know. */
export type Spelling = 'full' | 'short' | 'ieee'

type Row = readonly [macro: string, full: string, short: string, ieee?: string]

/** Styles abbreviate the months that have more than four letters. */
function shortMonth(name: string): string {
  return name.length > 4 ? `${name.slice(0, name.startsWith('Sep') ? 4 : 3)}.` : name
}

const journals: readonly Row[] = [
  ['acmcs', 'ACM Computing Surveys', 'ACM Comput. Surv.', 'ACM Computing Surveys'],
  ['acta', 'Acta Informatica', 'Acta Inf.', 'Acta Informatica'],
  ['cacm', 'Communications of the ACM', 'Commun. ACM', 'Communications ACM'],
  [
    'ibmjrd',
    'IBM Journal of Research and Development',
    'IBM J. Res. Dev.',
    'IBM J. Research and Development'
  ],
  ['ibmsj', 'IBM Systems Journal', 'IBM Syst.~J.', 'IBM Systems~J.'],
  [
    'ieeese',
    'IEEE Transactions on Software Engineering',
    'IEEE Trans. Softw. Eng.',
    'IEEE Trans. Software Engineering'
  ],
  ['ieeetc', 'IEEE Transactions on Computers', 'IEEE Trans. Comput.', 'IEEE Trans. Computers'],
  [
    'ieeetcad',
    'IEEE Transactions on Computer-Aided Design of Integrated Circuits',
    'IEEE Trans. Comput.-Aided Design Integrated Circuits',
    'IEEE Trans. Computer-Aided Design'
  ],
  [
    'ipl',
    'Information Processing Letters',
    'Inf. Process. Lett.',
    'Information Processing Letters'
  ],
  ['jacm', 'Journal of the ACM', 'J.~ACM', 'J.~ACM'],
  [
    'jcss',
    'Journal of Computer and System Sciences',
    'J.~Comput. Syst. Sci.',
    'J.~Computer and System Sciences'
  ],
  [
    'scp',
    'Science of Computer Programming',
    'Sci. Comput. Programming',
    'Science of Computer Programming'
  ],
  ['sicomp', 'SIAM Journal on Computing', 'SIAM J. Comput.', 'SIAM J. Computing'],
  [
    'tcs',
    'Theoretical Computer Science',
    'Theoretical Comput. Sci.',
    'Theoretical Computer Science'
  ],
  [
    'tocs',
    'ACM Transactions on Computer Systems',
    'ACM Trans. Comput. Syst.',
    'ACM Trans. Computer Systems'
  ],
  [
    'tods',
    'ACM Transactions on Database Systems',
    'ACM Trans. Database Syst.',
    'ACM Trans. Database Systems'
  ],
  ['tog', 'ACM Transactions on Graphics', 'ACM Trans. Gr.', 'ACM Trans. Graphics'],
  [
    'toms',
    'ACM Transactions on Mathematical Software',
    'ACM Trans. Math. Softw.',
    'ACM Trans. Mathematical Software'
  ],
  [
    'toois',
    'ACM Transactions on Office Information Systems',
    'ACM Trans. Office Inf. Syst.',
    'ACM Trans. Office Information Systems'
  ],
  [
    'toplas',
    'ACM Transactions on Programming Languages and Systems',
    'ACM Trans. Prog. Lang. Syst.',
    'ACM Trans. Programming Languages and Systems'
  ]
]

/** The part that defines the months and the journals. */
export function macros(spelling: Spelling, words = en): string {
  const names = monthNames(words)
  const months = monthNames(en).map(
    (english, index): Row => [
      english.slice(0, 3).toLowerCase(),
      toTex(names[index] ?? english),
      shortMonth(english)
    ]
  )
  const lines = [...months, ...journals].map(
    ([macro, full, short, ieee = short]) =>
      `MACRO {${macro}} {"${{full, short, ieee}[spelling]}"}\n`
  )
  return `% ---- Months and journals ----\n\n${lines.join('')}`
}
