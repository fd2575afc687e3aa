import {readBbl} from 'bbl-to-hast'
import {expect, test} from 'vitest'
import {html, list, tex} from './helpers.js'

const PROLOGUE = tex`\providecommand{\doi}[1]{doi: #1}\def\word{plain}`
const ENTRIES = [
  tex`\bibitem{plain} Reed, \emph{Tides} and \textsc{x} $a^2$ \word. \doi{10.5555/1}`,
  tex`\bibitem[Reed(2019{\natexlab{a}})]{tagged} Reed, 2019{\natexlab{a}}.`,
  tex`\bibitem[Lin et~al.(2020)Lin, Bo, and Ek]{named} Lin.`,
  tex`\bibitem[2]{numbered} Two.`,
  tex`\bibitem{defines} \def\word{changed}\word`,
  tex`\bibitem{local} {\def\word{local}\word} \word`,
  tex`\bibitem{cites} See \cite{plain}.\nocite{named}`,
  tex`\bibitem{faulty} \nosuchcommand {open`,
  tex`\bibitem{headed} Text.\item[Heading]`
]

function outcome(source, options) {
  const {items, citations, messages} = readBbl(source, options)
  return {items, citations, messages: messages.map(String)}
}

test('an entry reads the same whatever was read before, in its list or in another', () => {
  const pairs = ENTRIES.flatMap((first) => ENTRIES.map((second) => `${first}\n\n${second}`))
  for (const options of [{}, {citations: 'numeric'}, {keepBraces: true}]) {
    for (const source of pairs.map((pair) => list(pair, PROLOGUE))) {
      // With a hook, nothing is kept from one input to the next.
      expect(outcome(source, options)).toEqual(outcome(source, {...options, commands: {}}))
    }
  }
})

test('changing what one reading gave does not change the next', () => {
  const source = list(tex`\bibitem[\textsc{a}]{a} \textsc{Tides}`, PROLOGUE)
  for (let count = 0; count < 4; count++) {
    const [{label, content}] = readBbl(source).items
    expect(html([...label, ...content])).toBe(
      '<span class="smallcaps">a</span><span class="smallcaps">Tides</span>'
    )
    for (const [node] of [label, content]) {
      node.properties.className.push('changed')
      node.children[0].value = 'changed'
    }
  }
})

test('a known entry counts against the limit on output', () => {
  const source = list(tex`\bibitem{a} More than nine characters`, PROLOGUE)
  for (let count = 0; count < 3; count++) expect(readBbl(source).messages).toEqual([])
  expect(readBbl(source, {limits: {outputSize: 9}}).messages).toMatchObject([
    {ruleId: 'limit-output-size'}
  ])
})
