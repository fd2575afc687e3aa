import {defineRule} from '../rule.js'

export const encoding = defineRule({
  id: 'encoding',
  description:
    'A file with some lines in UTF-8 and some in Windows-1252, as when exports are pasted together. It is read correctly here, but not by TeX or an editor. `bib lint --fix` and `bib format` leave such a file alone, since they could not keep its bytes.',
  check({tree, report}) {
    // The parser's own message, which `syntax` passes on, says more.
    const isTold = tree.data?.messages?.some(({ruleId}) => ruleId?.endsWith('-encoding'))
    if (tree.data?.encoding !== 'mixed' || isTold) return
    const start = tree.position?.start ?? {line: 1, column: 1}
    report({
      reason: 'This file mixes UTF-8 and Windows-1252; save all of it as UTF-8',
      place: {start, end: start}
    })
  }
})
