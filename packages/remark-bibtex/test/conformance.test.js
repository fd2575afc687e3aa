// The comparisons of test/conformance, against the answers that pandoc and LaTeX gave there.
import {readFileSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {citations, settings} from '../../../test/conformance/natbib/cases.mjs'
import {ourWording} from '../../../test/conformance/natbib/compare.mjs'
import {cases, differences} from '../../../test/conformance/pandoc/cases.mjs'
import {ourCitations} from '../../../test/conformance/pandoc/compare.mjs'

function recorded(topic) {
  const path = `../../../test/conformance/${topic}/fixtures/${topic}.json`
  return JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'))
}

describe('finds the citations that pandoc finds', () => {
  const answers = new Map(recorded('pandoc'))
  test.each(cases)('%j', (markdown) => {
    expect(ourCitations(markdown, answers.get(markdown))).toEqual(answers.get(markdown))
  })
  test.each(differences)('except: $why', ({markdown, ours}) => {
    expect(ourCitations(markdown, [])).toEqual(ours)
  })
})

test.each(Object.entries(settings))('words citations as natbib does: %s', (name, setting) => {
  const answers = {...recorded('natbib')[name], ...setting.differences}
  for (const sources of citations) {
    for (const source of sources) {
      expect(ourWording(source, setting.options), source).toBe(answers[sources[0]])
    }
  }
})
