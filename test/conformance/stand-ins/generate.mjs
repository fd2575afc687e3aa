// Invents databases that try every corner of a style: any type with any mix of fields, odd names,
// cross-references, shared labels and near ties in sorting.
import fc from 'fast-check'

const words = (text) => text.split('|')
const oneOf = (text) => fc.constantFrom(...words(text))

const TYPES =
  'article|book|booklet|conference|inbook|incollection|inproceedings|manual|mastersthesis|misc|' +
  'phdthesis|proceedings|techreport|unpublished|online'

// Few surnames, each the start of another, so that labels and sort keys often tie or nearly do.
const name = oneOf(
  'Al Bo|Al Bo|A. Bo|Ann Bo|Al C. Bo|Al Bon|Bo|Bo Al|Al Bo Al|Bo Al, A|Bo, Jr., Al|Bo, III, Zed|' +
    "Al-Jo Bo|Al Bo-Al|Al van Bo|van der Bo, Al|Al d'Bo|de Bo, Sr, Al|Et Al|Al Et|Al Eu|Al Zz|Zzzzzz|" +
    '{Bo and Co.}|{\\\'E}mile {\\AA}s|{\\relax Ch}ris {\\O}|X|Wu Li|Al {van Bo}|al bo|A.~B. {\\"O}z|' +
    'J.R.R. Longname-Withmore|others|Al others|Émile Zoë'
)

const names = fc
  .tuple(
    fc.oneof(
      {weight: 6, arbitrary: fc.array(name, {minLength: 1, maxLength: 2})},
      {weight: 5, arbitrary: fc.array(name, {minLength: 3, maxLength: 6})},
      {weight: 1, arbitrary: fc.array(name, {minLength: 40, maxLength: 60})}
    ),
    oneOf('|||| and others')
  )
  .map(([list, others]) => list.join(' and ') + others)

const FIELDS = {
  author: names,
  editor: names,
  title: oneOf(
    'On Tea|on tea|The Tea|A Tea|An Egg|The A Team|A The Zoo|An A Tea|The An A Egg|Tea: A Study of {DNA}|Why?|' +
      "Go!|Etc.|{\\em Tea}|{Tea.}|{\\'E}tude in $O(N)$|Theory|``Tea''|2 Teas|Tea-Time|Tea Time,"
  ),
  booktitle: oneOf('Book of Teas|Proc. Tea Conf.|Tea?'),
  journal: oneOf('Tea Letters|J. Tea Res.'),
  volume: oneOf('1|12|123|IV|{\\bf 2}'),
  number: oneOf('2|23|234|2-3|TR-1'),
  series: oneOf('Tea Notes|notes on Tea|Ser.'),
  chapter: oneOf('3|34|1.2|Two'),
  pages: oneOf('4|45|456|4-5|4--5|4---5|4 - 5|4,6|4+|4-5, 7-9|-|xii|4----5-|e1'),
  edition: oneOf('Second|second|2nd|2|Third Revised|{GNU} One'),
  publisher: oneOf('Leaf Press|Leaf Inc.|leaf'),
  address: oneOf('Assam|Kandy, Sri Lanka|Washington, D.C.'),
  organization: oneOf("Tea Board|The Tea Board|Bo|the Guild|{\\'E}cole|A Guild Ltd."),
  institution: oneOf('Tea Institute|Tea Inst.'),
  school: oneOf('Tea College|Tea Univ.'),
  howpublished: oneOf('Leaflet|by hand|\\url{https://example.org/a_b}|Sold out!'),
  type: oneOf('Research Note|section|{PhD} Dissertation|Memo.'),
  month: oneOf('May|Jan.|10~June'),
  year: oneOf('2001|2001|2001|2002|1901|01|2001a|2001--2002|{\\noop{b}}2001|in press|n.d.'),
  note: oneOf('A note|to appear|In Dutch.|Really?'),
  key: oneOf("Bo|Key|The Key|bo al|K|{\\'E}k|Bo et~al."),
  doi: oneOf('10.5555/a_b|10.5555/x.'),
  eid: oneOf('7|e1234|1-2'),
  isbn: oneOf('0-00-000000-0'),
  issn: oneOf('0000-0000'),
  url: oneOf('https://example.org/|https://example.org/a?')
}

const percent = fc.nat(99)

const entry = fc.record({
  type: oneOf(TYPES),
  // Some entries have nearly every field, and some nearly none.
  density: fc.constantFrom(8, 25, 50, 50, 75, 92),
  chances: fc.array(percent, {minLength: 30, maxLength: 30}),
  values: fc.record(FIELDS),
  prefix: oneOf('a|B|bo|Zed|x:'),
  parent: percent,
  oddity: percent
})

function printEntry({type, density, chances, values, parent, oddity}, index, keys) {
  const fields = new Map(Object.entries(values).filter((_, field) => chances[field] < density))
  if (oddity < 10 && fields.has('author')) fields.set('editor', fields.get('author'))
  if (oddity > 90) fields.set(Object.keys(FIELDS)[chances[29] % 27], '')
  // The last tenth are the parents, which BibTeX wants after their children.
  const parents = keys.slice(-Math.ceil(keys.length / 10))
  if (parent < 20 && index < keys.length - parents.length) {
    fields.set('crossref', parents[chances[28] % parents.length])
  }
  const lines = [...fields].map(([field, value]) => `  ${field} = {${value}},\n`)
  return `@${type}{${keys[index]},\n${lines.join('')}}\n`
}

/** The text of a database of `size` entries, the same for the same seed. */
export function generateDatabase(seed, size) {
  const entries = fc.sample(fc.noBias(entry), {seed, numRuns: size})
  const keys = entries.map(({prefix}, index) => `${prefix}${index}`)
  const preamble = seed % 2 ? '@preamble{"\\providecommand{\\noop}[1]{}"}\n' : ''
  const body = entries.map((each, index) => printEntry(each, index, keys)).join('')
  return `Invented entries, from seed ${seed}.\n${preamble}${body}`
}
