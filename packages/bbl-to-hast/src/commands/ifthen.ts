import type {Engine} from '../tex/engine.js'
import {command, isUndefined, type Table} from '../tex/meaning.js'
import {scanDimension, scanNumber} from '../tex/quantities.js'
import {toSource} from '../tex/token.js'
import {compare} from './conditionals.js'

function readText(tex: Engine): string {
  return toSource(tex.expandAll(tex.input.argument()))
}

function readTerm(tex: Engine): boolean {
  const {input, scope} = tex
  const token = input.nextNonSpace()
  switch (token?.text.toLowerCase()) {
    case '\\not':
      return !tex.deeper(() => readTerm(tex))
    case '\\(':
      return tex.deeper(() => readTest(tex))
    case '\\equal': {
      const first = readText(tex)
      return first === readText(tex)
    }
    case '\\boolean':
      return scope.get(`\\if${readText(tex)}`) === scope.get('\\iftrue')
    case '\\isundefined':
      return isUndefined(scope.get(input.name()))
    case '\\isodd':
      return input.isolate(input.argument(), () => scanNumber(tex) % 2 !== 0)
    case '\\lengthtest':
      return input.isolate(input.argument(), () => compare(tex, scanDimension))
    default:
      input.back(token)
      return compare(tex, scanNumber)
  }
}

/** Terms joined by `\and` and `\or`, from left to right, up to a `\)` or the end. */
function readTest(tex: Engine): boolean {
  let value = readTerm(tex)
  for (;;) {
    const operator = tex.input.nextNonSpace()?.text.toLowerCase()
    if (operator === '\\and') value = readTerm(tex) && value
    else if (operator === '\\or') value = readTerm(tex) || value
    else return value
  }
}

export function ifthen(): Table {
  return {
    '@ifthenelse': command((tex) => {
      const {input} = tex
      // `\or` is TeX's own, and reading a number would expand it away.
      const test = input
        .argument()
        .map((token) => (token.text === '\\or' ? {...token, text: '\\OR'} : token))
      const value = input.isolate(test, () => readTest(tex))
      const [yes, no] = [input.argument(), input.argument()]
      input.insert(value ? yes : no)
    })
  }
}
