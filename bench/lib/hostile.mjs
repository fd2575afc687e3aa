// Pages, databases and styles that a stranger might send. Each is given to the remark plugin.

const ENTRY = '@misc{a, title = {Invented}}'
const times = (count, make) => Array.from({length: count}, (_, index) => make(index)).join('\n')
const style = (code) => ({
  styleText: `ENTRY {} {} {} STRINGS {s} FUNCTION {misc} {${code}} READ ITERATE {misc}`
})
const title = (tex) => ({bibliographyText: `@misc{a, title = {${tex}}}`})

const CASES = {
  'a style that loops': () => style("{#1} 'skip$ while$"),
  'a style that doubles a string': () => style(`"x" 's := {#1} {s s * 's :=} while$`),
  'a style that fills the stack': () => style('{#1} {"x"} while$'),
  'a style that writes for ever': () => style('{#1} {"words and more words" write$} while$'),
  'a style that warns for ever': () => style('{#1} {"x" warning$} while$'),
  'a style that loops on a long string': () =>
    style(`"x y" 's := ${"s s * 's := ".repeat(15)} {#1} {s purify$ pop$} while$`),
  'a style that copies strings in a branch': () =>
    style(
      `"${'x'.repeat(250)}" 's := {#1} {#1 {${'s "a" * empty$ pop$ '.repeat(18)}} 'skip$ if$} while$`
    ),
  '@strings that double each other': () => ({
    bibliographyText: `@string{s0 = "xx"}
      ${times(64, (index) => `@string{s${index + 1} = s${index} # s${index}}`)}
      @misc{a, title = s64}`
  }),
  'a TeX macro that calls itself': () => title(String.raw`\def\x{\x}\x`),
  'a TeX macro that doubles its argument': () => title(String.raw`\def\x#1{\x{#1#1}}\x a`),
  'a TeX macro that prints for ever': () => title(String.raw`\def\x{word \x}\x`),
  'a million open braces in a .bib': () => title('{'.repeat(1e6)),
  'a million open braces in a .bst': () => style('{'.repeat(1e6)),
  'a million open braces in TeX': () => ({macros: '{'.repeat(1e6)}),
  'a crossref cycle': () => ({
    bibliographyText: '@misc{a, title = {A}, crossref = {b}} @misc{b, title = {B}, crossref = {a}}'
  })
}

export const hostileNames = Object.keys(CASES)

export function hostileOptions(name) {
  return {bibliographyText: ENTRY, ...CASES[name]()}
}
