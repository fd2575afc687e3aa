// Colouring by patterns: enough to read by, and no parser to load.
import {StreamLanguage} from '@codemirror/language'
import {EditorView} from '@codemirror/view'

/** A pattern for what comes next in a line, and the name of its highlighting tag. */
type Rule = [pattern: RegExp, tag: string | null]

function language(rules: Rule[], lineStartRules: Rule[] = []): StreamLanguage<unknown> {
  return StreamLanguage.define({
    token(stream) {
      const candidates = stream.sol() ? [...lineStartRules, ...rules] : rules
      const rule = candidates.find(([pattern]) => stream.match(pattern))
      if (rule) return rule[1]
      if (!stream.eatWhile(/\w/)) stream.next()
      return null
    }
  })
}

const command: Rule = [/^\\(?:[a-z@]+|.)/i, 'macroName']
const brace: Rule = [/^[{}]/, 'punctuation']

const markdownColours = language(
  [
    [/^`[^`]+`/, 'string'],
    [/^\w+@/, null],
    [/^@(?:\{[^}]*\}|\w(?:[\w:./-]*\w)?)/, 'keyword'],
    [/^\*\*[^*]+\*\*/, 'strong'],
    [/^\*[^*]+\*/, 'emphasis'],
    command
  ],
  [
    [/^#{1,6} .*/, 'strong'],
    [/^(?:---$|>)/, 'punctuation']
  ]
)

export const bib = language(
  [[/^\d+(?=,?\s*$)/, 'number'], command, brace],
  [
    [/^\s*%.*/, 'comment'],
    [/^\s*@\w+\s*[{(][^,\s]*/, 'keyword'],
    [/^\s*[\w-]+(?=\s*=)/, 'macroName']
  ]
)

export const bst = language([
  [/^%.*/, 'comment'],
  [/^"[^"]*"/, 'string'],
  [/^#-?\d+/, 'number'],
  [
    /^(?:entry|execute|function|integers|iterate|macro|read|reverse|sort|strings)(?![\w.$])/i,
    'keyword'
  ],
  [/^[\w.]+\$/, 'macroName'],
  [/^[\w.]+/, null],
  brace
])

export const bbl = language([[/^\\(?:bibitem|begin|end)\b/, 'keyword'], command, brace])

const htmlColours = language([
  [/^(?:<\/?[\w-]+|>)/, 'punctuation'],
  [/^[\w-]+(?==")/, 'macroName'],
  [/^="[^"]*"/, 'string']
])

// These two have long lines.
export const markdown = [markdownColours, EditorView.lineWrapping]
export const html = [htmlColours, EditorView.lineWrapping]
