// What is printed, in a form that LaTeX's page and our HTML can share, and how two are compared.
// It is text with tags for fonts, such as `<b i>Tides</>`. A thin space is U+202F, and a rule a dash.

const FONTS = {
  strong: 'b',
  em: 'i',
  i: 'i',
  code: 'tt',
  u: 'u',
  sup: 'sup',
  sub: 'sub',
  math: 'math',
  a: 'link',
  smallcaps: 'sc',
  'sans-serif': 'sf'
}

export function runsOfHast(nodes, fonts = []) {
  return nodes.flatMap((node) => {
    if (node.type === 'text') {
      const isRule = fonts.includes('u') && /^\u2003+$/.test(node.value)
      return {text: isRule ? '—' : node.value, fonts}
    }
    const names = [node.tagName, ...(node.properties.className ?? [])]
    if (names.includes('bib-rule')) return {text: '—', fonts}
    return runsOfHast(node.children, [...fonts, ...names.flatMap((name) => FONTS[name] ?? [])])
  })
}

/** Each character with its fonts and the gap before it. How long a dash is does not count. */
function toCharacters(runs) {
  const characters = []
  let gap = ''
  for (const run of runs) {
    const fonts = run.fonts.includes('math') ? 'math' : [...new Set(run.fonts)].sort().join(' ')
    for (const typed of run.text.replace(/\p{Cf}/gu, '')) {
      if (/\s/.test(typed)) gap = typed === '\u202f' && gap === '' ? typed : ' '
      else {
        for (const text of typed.normalize('NFKC')) {
          const previous = characters.at(-1)
          if (!previous || (fonts === 'math' && previous.fonts === fonts)) gap = ''
          if (text !== '—') characters.push({text, fonts, gap})
          else if (gap || previous?.text !== text) characters.push({text, fonts: '', gap})
          gap = ''
        }
      }
    }
  }
  return characters
}

export function toPrint(runs) {
  let print = ''
  let open = ''
  for (const {text, fonts, gap} of toCharacters(runs)) {
    if (fonts === open) print += gap
    else print += `${open && '</>'}${gap}${fonts && `<${fonts}>`}`
    print += text === '<' ? '&lt;' : text
    open = fonts
  }
  return print + (open && '</>')
}

function runsOfPrint(print) {
  return Array.from(print.matchAll(/<([^>]+)>([^<]*)<\/>|[^<]+/g), ([whole, fonts, text]) => ({
    text: (text ?? whole).replaceAll('&lt;', '<'),
    fonts: fonts?.split(' ') ?? []
  }))
}

/** Fonts are not judged in a formula, and a page leaves it to CSS whether a link is in typewriter. */
function haveSameFonts(latex, html) {
  if (latex === 'math' || html === 'math') return true
  const unjudged = html.includes('link') ? /link|tt| /g : / /g
  return latex.replace(unjudged, '') === html.replace(unjudged, '')
}

/** The first of `text`, `case`, `spaces` and `fonts` in which `nodes` differ from LaTeX's `print`. */
export function findDifference(print, nodes) {
  const [want, got] = [runsOfPrint(print), runsOfHast(nodes)].map(toCharacters)
  const differ = (test) => want.some((character, index) => !test(character, got[index]))
  if (want.length !== got.length || differ((a, b) => a.text.toUpperCase() === b.text.toUpperCase()))
    return 'text'
  if (differ((a, b) => a.text === b.text)) return 'case'
  if (differ((a, b) => a.gap === b.gap)) return 'spaces'
  return differ((a, b) => haveSameFonts(a.fonts, b.fonts)) ? 'fonts' : undefined
}
