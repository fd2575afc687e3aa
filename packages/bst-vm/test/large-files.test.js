import {compile} from 'bst-vm'
import {expect, test} from 'vitest'
import {largeDatabaseJob} from './random/database-jobs.js'
import {createDice} from './random/dice.js'

test.each([true, false])('a large file reads as its entries do one by one (exact: %s)', (exact) => {
  for (let seed = 1; seed <= 4; seed++) {
    const {style, bib, cite} = largeDatabaseJob(createDice(seed), 700)
    // No quick way through a file takes a short one, or a space before an entry's brace.
    const pieces = bib.split(/(?=^@)/m).map((piece) => piece.replace(/^(@\w+)\{/, '$1 {'))
    const [whole, apart] = [bib, pieces].map((input) => {
      const {bbl, messages} = compile(style, {exact}).run({bib: input, cite})
      return {bbl, messages: messages.map(({ruleId, entry}) => `${ruleId} ${entry}`)}
    })
    expect(bib.length).toBeGreaterThan(50_000)
    expect(whole).toEqual(apart)
  }
})
