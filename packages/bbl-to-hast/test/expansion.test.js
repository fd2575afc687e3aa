import {fromTex, readBbl} from 'bbl-to-hast'
import {describe, expect, test} from 'vitest'
import {entries, list, render, ruleIds, tex, textOf} from './helpers.js'
import {programs} from './programs.js'

test.each(programs)('%s', (source, expected) => {
  const {children, messages} = fromTex(source)
  expect(textOf(children)).toBe(expected)
  expect(messages).toEqual([])
})

describe('whose definition counts', () => {
  const bbl = (prologue) => list(tex`\bibitem{a} \x`, prologue)

  test('the option comes first, as a preamble does', () => {
    const macros = tex`\def\my@word{option}\newcommand\x{\my@word}`
    expect(entries(bbl(tex`\providecommand\x{style}`), {macros})).toEqual(['option'])
    expect(entries(bbl(tex`\newcommand\x{style}`), {macros})).toEqual(['option'])
    expect(entries(bbl(tex`\def\x{style}`), {macros})).toEqual(['style'])
  })

  test('a pack stands in only for what nothing defines', () => {
    expect(render(tex`\aap`)).toBe('A&amp;A')
    expect(render(tex`\providecommand\aap{Astronomy}\aap`)).toBe('Astronomy')
    expect(
      render(tex`\ifx\aap\undefined no\fi\expandafter\ifx\csname aap\endcsname\relax \ \aap\fi`)
    ).toBe('no A&amp;A')
  })

  test('a letter drawn with boxes gives way to the real one', () => {
    expect(render(tex`\def\Dbar{\leavevmode\lower.6ex\hbox to 0pt{\accent"16\hss}D}\Dbar`)).toBe(
      'Đ'
    )
    expect(render(tex`\def\Dbar{Dj}\Dbar`)).toBe('Dj')
  })

  test('a fault in the option says so', () => {
    const [message] = readBbl(bbl(tex`\def\x{}`), {macros: tex`\oops`}).messages
    expect(message.reason).toMatch(/^In the option `macros`: Unknown command `\\oops`/)
    expect(message.place).toBeUndefined()
  })
})

describe('the cached prologue', () => {
  const prologue = tex`\def\x{a}\newcount\n \makeatletter\def\y@{b}`

  test('is not changed by the entries of an earlier page', () => {
    const page = list(tex`\bibitem{a} \x\y@\advance\n1 \the\n\gdef\x{c}\x`, prologue)
    expect([entries(page), entries(page)]).toEqual([['ab1c'], ['ab1c']])
  })

  test('depends on the option `macros`', () => {
    const page = list(tex`\bibitem{a} \z`, prologue)
    expect(entries(page, {macros: tex`\def\z{1}`})).toEqual(['1'])
    expect(entries(page, {macros: tex`\def\z{2}`})).toEqual(['2'])
  })

  test('prints its text and its messages every time', () => {
    const page = list(tex`\bibitem{a} x`, tex`Sources\oops.`)
    for (const result of [readBbl(page), readBbl(page)]) {
      expect(textOf(result.before)).toBe('Sources.')
      expect(ruleIds(result)).toEqual(['unknown-command'])
    }
  })

  test('is read again for another citation mode when it asks for the mode', () => {
    const page = list(
      tex`\bibitem{a} \x`,
      tex`\makeatletter\ifNAT@numbers\def\x{n}\else\def\x{y}\fi`
    )
    expect(entries(page, {citations: 'numeric'})).toEqual(['n'])
    expect(entries(page, {citations: 'author-year'})).toEqual(['y'])
  })
})
