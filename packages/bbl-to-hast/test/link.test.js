import {toLink} from 'bbl-to-hast/link'
import {describe, expect, test} from 'vitest'
import {tex} from './helpers.js'

describe('toLink', () => {
  test.each([
    [tex`\url{https://example.org/x_y}`, 'https://example.org/x_y'],
    [tex`\href{https://example.org/x}{The {X} page}`, 'https://example.org/x'],
    [tex`\verb|https://example.org/x|`, 'https://example.org/x'],
    [tex`{\tt https://example.org/x}`, 'https://example.org/x'],
    ['<https://example.org/x>', 'https://example.org/x'],
    [tex`https://example.org/$\sim$lund/`, 'https://example.org/~lund/'],
    [tex`https://example.org/\~{}lund/`, 'https://example.org/~lund/'],
    [tex`https://example.org/\~lund/`, 'https://example.org/~lund/'],
    [tex`https://example.org/{\textasciitilde}lund/`, 'https://example.org/~lund/'],
    [tex`https://example.org/\char126 lund/`, 'https://example.org/~lund/'],
    [tex`https://example.org/a{\_}b\{_\}c\textunderscore d`, 'https://example.org/a_b_c_d'],
    [tex`https://example.org/a{\textbackslash}_b\\_c`, 'https://example.org/a_b_c'],
    [tex`https://example.org/M{\"u}ller\%20\#1`, 'https://example.org/Müller%20#1'],
    [tex`https://example.org/?a=1\&amp;b=2&#38;copy=3`, 'https://example.org/?a=1&b=2&copy=3'],
    ['https://example.org/$file/$x$', 'https://example.org/$file/$x$'],
    ['https://example.org/very/\n   long.html', 'https://example.org/very/long.html'],
    ['https://example.org/ve%\nry', 'https://example.org/very'],
    ['https://example.org/a; https://example.org/b', 'https://example.org/a'],
    ['https://example.org/a (seen in May)', 'https://example.org/a'],
    ['https://example.org/a accessed 3 May', 'https://example.org/a'],
    ['Available at: https://example.org/a', 'https://example.org/a'],
    ['https://old.example/web/http://example.org/', 'https://old.example/web/http://example.org/'],
    ['www.example.travel', 'https://www.example.travel'],
    ['lab.example.de:8080/x', 'https://lab.example.de:8080/x'],
    ['tides.example/x', 'https://tides.example/x'],
    ['192.0.2.1/x', 'https://192.0.2.1/x'],
    ['http:/example.org', 'http://example.org'],
    ['lund@example.org', 'mailto:lund@example.org'],
    ['10.5555/12', 'https://doi.org/10.5555/12'],
    ['https://doi.org/https://doi.org/10.5555/<1>', 'https://doi.org/10.5555/%3C1%3E'],
    ['arXiv:2101.00001', 'https://arxiv.org/abs/2101.00001']
  ])('%s leads to %s', (value, href) => {
    expect(toLink(value)?.href).toBe(href)
  })

  test.each(['tides.pdf', 'notes.md', 'lund.2020.ps.gz', 'files/tides', '/tides', '../a', '#top'])(
    '%s is a path',
    (path) => expect(toLink(path)).toEqual({kind: 'path', href: path, text: path})
  )

  test('a path keeps its spaces', () => {
    expect(toLink('files/On the tides.pdf')?.href).toBe('files/On%20the%20tides.pdf')
  })

  test.each([
    ...['', '--', '?', 'N/A', 'n.a.', 'none', 'ask the author', 'http://', 'https://doi.org/-'],
    ...['javascript:alert(1)', 'java\nscript:a.b', 'javascript&colon;a.b', tex`C:\files\a.pdf`]
  ])('%j is no address', (value) => expect(toLink(value)).toBeUndefined())

  test.each([
    'doi: 10.5555/a<1>',
    'DOI 10.5555/a<1>',
    tex`10.5555/a{\textless}1{$>$}`,
    'http://dx.doi.org/10.5555%2Fa&lt;1&gt;',
    'https://journal.example/doi/10.5555/a<1>'
  ])('%s holds a DOI', (value) => {
    expect(toLink(value, {field: 'doi'})).toEqual({
      kind: 'doi',
      href: 'https://doi.org/10.5555/a%3C1%3E',
      text: '10.5555/a<1>'
    })
  })

  test('an eprint is arXiv’s unless the entry names another archive', () => {
    const field = 'eprint'
    expect(toLink('hep-th/9901001v2', {field})?.href).toBe('https://arxiv.org/abs/hep-th/9901001v2')
    expect(toLink('2101.00001 [cs.CL]', {field, archive: 'arXiv'})?.text).toBe('2101.00001')
    expect(toLink('2101.00001', {field, archive: 'HAL'})).toBeUndefined()
    expect(toLink('2021/123', {field})).toBeUndefined()
  })
})
