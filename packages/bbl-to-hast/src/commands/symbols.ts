import {symbolTexts} from '../tex/characters.js'
import {command, symbol, type Table} from '../tex/meaning.js'
import {scanNumber} from '../tex/quantities.js'

export function symbols(): Table {
  return {
    ...Object.fromEntries(Array.from(symbolTexts, ([name, text]) => [name, symbol(text)])),
    char: command((tex) => tex.writeCode(scanNumber(tex)))
  }
}
