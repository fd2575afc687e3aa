// What natbib has no command for. The rest is in conformance.test.js.
import {getStyle} from 'bst-styles'
import {describe, expect, test} from 'vitest'
import {render, styleOf} from './helpers.js'

const nocite = 'oka okb lind vries haddad'

test.each([
  ['numeric', '[@lind, p. 3; @oka]', '[3, p. 3; 1]'],
  ['numeric', '[@lind; @oka, p. 3]', '[3, 1, p. 3]'],
  ['numeric', '[@okb; @oka; also @vries; @lind]', '[1, 2; also 3, 4]'],
  ['numeric', '[@oka; @OKA; @oka]', '[1]'],
  ['numeric', '[-@oka] [@oka: 33]', '[1] [1: 33]'],
  ['numeric', '[@oka, {pp. iv, vi}, and on] [@oka{ii}]', '[1, pp. iv, vi, and on] [1, ii]'],
  [
    'numeric',
    '@oka, @vries [p. 3] and @lind [p. 1; @oka]',
    'Okafor and Müller [1], van der Vries et al. [4, p. 3] and Lindqvist [3, p. 1; 1]'
  ],
  ['superscript', 'A [@oka; @okb; @lind], @lind', 'A1–3, Lindqvist3'],
  ['author-year', '[-@oka; -@okb] [-@lind, p. 3]', '(2019b,a) (1998, p. 3)'],
  [
    'author-year',
    '[@okb, p. 1; @oka]',
    '(Okafor and Müller, 2019a, p. 1; Okafor and Müller, 2019b)'
  ],
  ['author-year', '@lind [p. 1; see @haddad]', 'Lindqvist (1998, p. 1; see Haddad, 2016)'],
  ['alphabetic', '[@lind; @haddad] @lind', '[Lin98, Had16] Lindqvist [Lin98]']
])('%s: %s', (style, markdown, text) => {
  const options = style === 'superscript' ? {citations: style} : {style}
  const page = render(`\\nocite{${nocite.replaceAll(' ', ',')}}\n\n${markdown}`, options)
  expect(page).toMatchObject({text, rules: []})
})

test('a superscript is raised, and its notes are not', () => {
  const page = render('A [see @oka; @okb, *p. 3*]', {citations: 'superscript'})
  expect(page.texts('.citation > sup')).toEqual(['1,2'])
  expect(page.texts('.citation > .citation-suffix > em')).toEqual(['p. 3'])
})

test('names come from the database when the labels have none', () => {
  const options = {style: 'plain', citations: 'author-year'}
  expect(render('[@lind; @vries]', options).text).toBe(
    '(Lindqvist, 1998; van der Vries et al., 2021)'
  )
})

test.each([
  ['editor = {Ana Ruiz and others}', 'Ruiz et al. [1]'],
  ['author = {{Survey and Map Office}}', 'Survey and Map Office [1]'],
  ['organization = {Quill}', 'Quill [1]'],
  ['title = {Untitled}', 'Untitled [1]']
])('an entry with only %s can be named', (field, text) => {
  const bibliographyText = `@misc{a, ${field}}`
  expect(render('@a', {bibliographyText, styleText: styleOf('"x"')}).text).toBe(text)
})

test('`label` prints what LaTeX itself would', () => {
  const page = render('[@lind; @oka; @okb]', {style: 'unsrt', citations: 'label'})
  expect(page.text).toBe('[1, 2, 3]')
})

describe('under a convention', () => {
  /** A built-in style that calls itself by a publisher's style's name. */
  const as = (name, style) => ({styleText: `% This is file ${name}.bst\n${getStyle(style)}`})

  test.each([
    [as('apacite', 'plainnat'), '\\cite{lind} @lind', '(Lindqvist, 1998) Lindqvist (1998)'],
    [{...as('mnras', 'plainnat'), conventions: false}, '[@lind]', '(Lindqvist, 1998)'],
    [as('mnras', 'plainnat'), '[@lind]', '(Lindqvist 1998)'],
    [as('aipnum4-2', 'unsrt'), 'A [@lind, p. 3] B [@lind: 3]', 'A1 (p. 3) B1: 3'],
    [{style: 'chicago17'}, '[@lind, pp. 101-108, *passim*]', '(Lindqvist 1998, 101–8, passim)'],
    [{style: 'apa7', citationLanguage: 'de'}, '[@lind, 3]', '(Lindqvist, 1998, S. 3)']
  ])('%#: $1', (options, markdown, text) => {
    expect(render(markdown, options)).toMatchObject({text, rules: []})
  })

  test('every author is named in the first citation only', () => {
    const {text} = render('[@vries] | [@vries]', as('apacite', 'plainnat'))
    const [first, second] = text.split(' | ')
    expect(first).toMatch(/^\(van der Vries, /)
    expect(second).toBe('(van der Vries et al., 2021)')
  })
})
