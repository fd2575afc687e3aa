// What reference managers and sites export, from Markdown to HTML. Every reference is invented.
import {fileURLToPath} from 'node:url'
import {select, selectAll} from 'hast-util-select'
import {toString as textOf} from 'hast-util-to-string'
import remarkBibtex from 'remark-bibtex'
import remarkDirective from 'remark-directive'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'

const cwd = fileURLToPath(new URL('fixtures/exports/', import.meta.url))
const bibliography = ['zotero', 'publishers', 'managers', 'archives', 'by-hand'].map(
  (name) => `${name}.bib`
)

function render(value, options) {
  const file = new VFile({cwd, path: 'page.md', value})
  const processor = unified()
    .use(remarkParse)
    .use(remarkDirective)
    .use(remarkBibtex, {bibliography, ...options})
    .use(remarkRehype)
  const tree = processor.runSync(processor.parse(file), file)
  const messages = file.messages.map(({ruleId, line, column}) => `${ruleId} ${line}:${column}`)
  return {tree, messages}
}

/** The entry that a page which cites only `key` lists. */
function entry(key, style) {
  const {tree, messages} = render(`[@{${key}}]`, {style})
  const node = select('.bib-entry', tree)
  return {
    text: textOf(node).replaceAll('\u00a0', ' '),
    links: selectAll('a', node).map((link) => link.properties.href),
    textsOf: (selector) => selectAll(selector, node).map(textOf),
    messages
  }
}

const keysOf = (tree) => selectAll('li', tree).map((item) => item.properties.dataKey)

describe('Zotero and Better BibTeX', () => {
  test.each(['numeric', 'plain'])('a web page has its date and its link with %s', (style) => {
    const {text, links, messages} = entry('eluard_atlas_2022', style)
    expect(text).toMatch(/March.* 2022/)
    expect(links).toEqual(['https://example.org/tidal%20pools#map_3'])
    expect(messages).toEqual([])
  })

  test('initials keep their accents', () => {
    expect(entry('eluard_atlas_2022', 'abbrv').text).toMatch(/^È\. Éluard and İ\. Şahin\./)
  })

  test('HTML in a title is markup, and a bare ampersand is text', () => {
    const {text, textsOf} = entry('oberg_eelgrass_2016')
    expect(textsOf('i')).toEqual(['Posidonia oceanica'])
    expect(textsOf('sub')).toEqual(['2'])
    expect(text).toContain('Reef & Lagoon')
    expect(entry('oberg_eelgrass_2016', 'plain').text).toContain('7:31–44, 2016')
    expect(entry('nakamura_kelp_2020').textsOf('i')).toEqual(['Saccharina'])
  })

  test('a name in UTF-8 sorts where its TeX spelling would', () => {
    const {tree} = render('[@pmid10000001; @oberg_eelgrass_2016; @Novak2013]', {style: 'plain'})
    expect(keysOf(tree)).toEqual(['Novak2013', 'oberg_eelgrass_2016', 'pmid10000001'])
  })

  test.each(['numeric', 'plain'])('a thesis is worded as one with %s', (style) => {
    expect(entry('wojcik_2019', style).text).toBe(
      'Łucja Wójcik. Źródła i ujścia. PhD thesis, University of Eastmere, Eastmere, November 2019.'
    )
  })

  test('an alias cites its entry', () => {
    expect(entry('salt').text).toContain('The Word “Salt” in Beowulf')
  })
})

describe('publishers and indexes', () => {
  test('Crossref’s percent sign, entity, month and DOI', () => {
    const {text, links, messages} = entry('Sato_2015')
    expect(text).toContain(
      'Rin Sato. Queues at 95% Utilisation. Networks & Queues, 8(2):21–30, September 2015.'
    )
    expect(links).toEqual(['https://doi.org/10.5555/8765_cd'])
    expect(messages).toEqual([])
  })

  test('Crossref’s MathML and small capitals', () => {
    const {textsOf} = entry('Weber_2021')
    expect(textsOf('math msup > *')).toEqual(['B', '0'])
    expect(textsOf('.smallcaps')).toEqual(['Lyra'])
  })

  test('DBLP’s key, math and one link, with directives on', () => {
    const {tree, messages} = render('[@DBLP:conf/tfp/KaurL18]')
    expect(keysOf(tree)).toEqual(['DBLP:conf/tfp/KaurL18'])
    expect(messages).toEqual([])
    const {links, textsOf} = entry('DBLP:conf/tfp/KaurL18')
    expect(textsOf('math')).toEqual(['μ'])
    expect(links).toEqual(['https://doi.org/10.5555/978-1-111_4'])
  })

  test('Mendeley’s escapes, in text and in links', () => {
    const {text, links} = entry('Doyle2013a')
    expect(text).toContain('Pádraig Doyle. Rules < 1 pt. Ink & Paper')
    expect(links).toEqual(['https://doi.org/10.5555/k.y_21'])
    expect(entry('M{\\"{u}}ller2010').links).toEqual(['https://example.org/~eva/a_b'])
  })

  test('arXiv’s math, link and Chinese name', () => {
    const {text, links, textsOf} = entry('mori2024sparse')
    expect(textsOf('math')).toEqual(['β', '220'])
    expect(links).toEqual(['https://arxiv.org/abs/2402.04321'])
    expect(text).toContain('李 小龙')
  })

  test('the key and journal macro of ADS', () => {
    const {tree} = render('[@{2020A&A...640A..77V}]')
    const target = decodeURIComponent(select('.citation a', tree).properties.href.slice(1))
    expect(select('li', tree).properties.id).toBe(target)
    expect(textOf(select('.bib-entry em', tree))).toBe('A&A')
  })
})

test.each([
  [
    'dijkDikes2015',
    'Sanne van Dijk and Vikram Rao. Dikes of the North Sea: A survey. Technical Report 12, Water & Land Board, 2015–2017.'
  ],
  [
    'mbekiSalt2011',
    'Thandi Mbeki. The word “Salt” in Beowulf. In Per Lund, editor, Essays on the Shore, pages 40–52. Harbour Press, Bergen, second edition, 2011.'
  ],
  ['Costa_2009', 'Inês Costa. Moss in situ. Soil & Stone, 2, October 2009.'],
  ['9000001', 'Min Cho. Thin wires. Transactions on Wires, 4:1–6, September 2020.'],
  ['9000002', 'Min Cho. Thick wires. In Wire Days, pages 7–9, 2021.'],
  [
    'Novak2013',
    'Petr Novák. Small groups. In Ruth Hale, editor, Handbook of Groups, pages 3–17. Meridian, Brno, 2013.'
  ],
  ['Reyes2022', 'Luz Reyes. Counting herons. Field Notes, 19(3), July 2022.'],
  ['RN14', 'Isla Grant. Peat. In Soils of the North, pages 101–9. Meridian, 2008.'],
  ['RN15', 'Obi Amadi. Clay. Thesis, University of Westfold, 2007.'],
  ['Lind2005', 'Siv Lind. Boxes. Archive Work, May 2005.'],
  [
    'petrov2019nets',
    'Ilya Petrov, Lan Zhōu, et al. Nets that forget. arXiv preprint arXiv:1901.00001, 2019.'
  ],
  [
    '2020A&A...640A..77V',
    'R. Vidal, M. de la Torre, et al. Gas at z ∼ 3. A&A, 640:A77, August 2020.'
  ],
  ['pmid10000001', 'K. Osei and L. Tran. Ca2+ in β cells. Cell Notes, 5:11–12, January 2001.'],
  ['https://doi.org/10.5555/zenodo.42', 'Noor Aziz. tidetool, December 2023.']
])('plain prints %s as a classic entry', (key, text) => {
  expect(entry(key, 'plain')).toMatchObject({text, messages: []})
})

describe('faults', () => {
  test('a missing comma costs nothing, and a commented-out field stays out', () => {
    expect(entry('reed1999')).toMatchObject({
      text: 'Tom Reed. Gutters. Harbour Press, 1999.',
      messages: ['missing-comma 5:21']
    })
  })

  test('an open brace gets one message, at the brace', () => {
    expect(entry('open2000')).toMatchObject({
      text: 'Ina Vogel. A Lost Brace. 2000.',
      messages: ['unclosed-value 11:12']
    })
  })

  test('a page that cites a sound entry hears nothing of the others', () => {
    expect(entry('next2001')).toMatchObject({
      text: 'Dina Saleh. Unharmed. Meridian, 2001.',
      messages: []
    })
  })

  test('comments give no entry and no message', () => {
    const list = (name) => render('', {bibliography: name, nocite: '*'})
    expect(keysOf(list('by-hand.bib').tree)).toEqual(['reed1999', 'open2000', 'next2001'])
    expect(list('zotero.bib').messages).toEqual([])
  })

  test('an entry with no key gets one message, and its neighbours are whole', () => {
    const {tree, messages} = render('', {bibliography: 'managers.bib', nocite: '*'})
    expect(messages.filter((message) => / [4-8]:/.test(message))).toEqual(['missing-key 4:1'])
    expect(keysOf(tree)).toHaveLength(8)
  })
})
