// CSL's text as TeX: every character prints as it is typed, and CSL's few tags become fonts.

/** Each tag, and the TeX before its content, which ends with a brace. */
const TAGS = new Map([
  ['<i>', '\\textit{'],
  ['<b>', '\\textbf{'],
  ['<sup>', '\\textsuperscript{'],
  ['<sub>', '\\textsubscript{'],
  ['<sc>', '\\textsc{'],
  ['<span style="font-variant:small-caps;">', '\\textsc{'],
  ['<span class="nodecor">', '\\textup{'],
  // A brace before a command would make one letter of all that it holds, and change its case.
  ['<span class="nocase">', '{{}']
])

const TAG =
  /(<\/?(?:i|b|sup|sub|sc)>|<\/span>|<span (?:class="no(?:case|decor)"|style="font-variant: ?small-caps;?")>)/

const SPELLINGS = new Map([
  ['\\', '{\\textbackslash}'],
  ['{', '{\\textbraceleft}'],
  ['}', '{\\textbraceright}'],
  ['~', '{\\textasciitilde}'],
  ['^', '{\\textasciicircum}'],
  ['`', '{\\textasciigrave}'],
  // The empty group keeps it from being read as HTML later.
  ['<', '{\\textless}{}'],
  ['>', '{\\textgreater}']
])

/** Tags nested deeper than this are text. */
const DEEPEST = 16

/** `keepCase` braces capitals, since CSL never lowers a letter and BibTeX's styles do. */
export function toTex(text: string, {keepCase = false} = {}): string {
  const parts = text
    .replace(/[ \p{Cc}]+/gu, ' ')
    .trim()
    .split(TAG)
  const tex = parts.map((part, index) => {
    if (index % 2 === 1) return escapeText(part)
    const escaped = curlQuotes(part, index === 0 || !parts[index - 1]?.startsWith('</'))
    return keepCase ? protect(escaped, index === 0) : escapeText(escaped)
  })
  const open: number[] = []
  for (let index = 1; index < parts.length; index += 2) {
    const tag = parts[index] as string
    const start = open.at(-1)
    const opener = start === undefined ? '' : (parts[start] as string)
    if (!tag.startsWith('</')) {
      if (open.length < DEEPEST) open.push(index)
    } else if (start !== undefined && nameOf(opener) === nameOf(tag)) {
      tex[start] = TAGS.get(opener) ?? '\\textsc{'
      tex[index] = '}'
      open.pop()
    }
  }
  return tex.join('').replace(/\{\{\}(?!\\)/g, '{')
}

function nameOf(tag: string): string | undefined {
  return /\w+/.exec(tag)?.[0]
}

function escapeText(text: string): string {
  return text
    .replace(/[\\{}~^`<>&%#$_]/g, (character) => SPELLINGS.get(character) ?? `\\${character}`)
    .replace(/([-,])(?=\1)|&(?=[\w\\#]+;)/g, '$&{}')
}

/** As CSL processors do. */
function curlQuotes(text: string, startsWord: boolean): string {
  return text.replace(/["']/g, (mark, index: number) => {
    const opens = index === 0 ? startsWord : /[\s([–—/]/.test(text[index - 1] as string)
    const [left, right] = mark === '"' ? '“”' : '‘’'
    return (opens && text[index + 1] !== ' ' ? left : right) as string
  })
}

function protect(text: string, isStart: boolean): string {
  const parts = text.split(/([\p{L}\p{M}\d]+)/u)
  const words = parts.map((part, index) => {
    if (index % 2 === 0) return escapeText(part)
    const isFirst = isStart && index === 1 && parts[0] === ''
    return /\p{Lu}/u.test(isFirst ? part.slice(1) : part) ? `{${part}}` : part
  })
  // An entity's name was cut off from its ampersand above.
  return words.join('').replace(/&(?=[\w\\#]+;)/g, '&{}')
}

/** pandoc reads and writes the text of YAML as Markdown: its emphasis and spans as CSL's tags. */
export function fromMarkdown(text: string): string {
  return text
    .replace(/\[([^[\]]*)\]\{\.nocase\}/g, '<span class="nocase">$1</span>')
    .replace(/\[([^[\]]*)\]\{\.smallcaps\}/g, '<sc>$1</sc>')
    .replace(
      /(?<![\p{L}\d\\*])(\*\*?)(?![\s*])([^*]*[^\s*\\])\1(?![\p{L}\d*])/gu,
      (_, mark, words) => (mark === '*' ? `<i>${words}</i>` : `<b>${words}</b>`)
    )
}
