// Items as reference managers export them, with what a .bib that pandoc converts never has. All invented.
const issued = {'date-parts': [[2019, 3, 4]]}
const author = [{family: 'Adler', given: 'Ines'}]

export const items = [
  {
    id: 'signs',
    type: 'article-journal',
    author,
    issued,
    title: 'Costs of 5% & more in $, #1 a_b ~ ^ \\ {c} <d> e--f',
    'container-title': 'Fen & Field',
    volume: 12,
    issue: '3',
    page: '101-118',
    DOI: '10.5555/a_b'
  },
  {
    id: 'tags',
    type: 'article-journal',
    author,
    issued,
    title: '<i>Zostera</i> takes up CO<sub>2</sub> and <sup>14</sup>C, <b>fast</b>',
    'container-title': 'Moor Letters'
  },
  {
    id: 'spans',
    type: 'book',
    author,
    issued,
    title:
      'The <span style="font-variant:small-caps;">Fen</span> of <span class="nocase">van Gogh</span>',
    publisher: 'Fen and Field and Co',
    'publisher-place': 'Ely',
    ISBN: '978-3-16-148410-0'
  },
  {
    id: 'quotes',
    type: 'book',
    author,
    issued,
    title: 'Why "dry" isn\'t dry',
    'collection-title': 'Wet Texts',
    'collection-number': 4,
    note: '50% off'
  },
  {
    id: 'names',
    type: 'chapter',
    issued: {'date-parts': [['2001']]},
    author: [
      {family: 'Wit', given: 'Piet', 'non-dropping-particle': 'de'},
      {family: 'Thal', given: 'Uwe', 'dropping-particle': 'von'},
      {family: 'García Núñez', given: 'Pilar'},
      {family: 'Müller', given: 'Jean-Luc'}
    ],
    editor: [{family: 'Voss', given: 'T.'}],
    translator: [{family: 'Crane', given: 'Eva'}],
    title: 'Names',
    'container-title': 'A Book of Bogs'
  },
  {id: 'range', type: 'book', author, title: 'Years', issued: {'date-parts': [[2001], [2003]]}},
  {id: 'raw', type: 'book', author, title: 'Days', issued: {raw: '2001-03-04'}},
  {
    id: 'web',
    type: 'webpage',
    author,
    issued,
    title: 'Atlas',
    URL: 'https://example.org/a_b%20c?d=1&e#f',
    accessed: {'date-parts': [[2020, 1, 2]]}
  },
  {
    id: 'talk',
    type: 'paper-conference',
    author,
    issued,
    title: 'Talk',
    'container-title': 'Proceedings on Peat',
    page: '7'
  },
  {id: 'memo', type: 'report', author, issued, title: 'Memo', number: 'TR-7'},
  {id: 'data', type: 'dataset', author, issued, title: 'Depths', abstract: 'Down to 3 m & more'},
  {id: 'draft', type: 'manuscript', author, issued, title: 'Draft'},
  {id: 'word', type: 'entry-encyclopedia', author, issued, title: 'Bog', 'container-title': 'Words'}
]
