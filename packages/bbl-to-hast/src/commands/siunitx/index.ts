// Numbers and units, as siunitx prints them by default.

import type {Engine} from '../../tex/engine.js'
import {tokenize} from '../../tex/lexer.js'
import {createMacro, undelimited} from '../../tex/macro.js'
import {command, each, expandable, type Meaning, type Table} from '../../tex/meaning.js'
import {type Token, toSource} from '../../tex/token.js'
import {ignoring, readTarget} from '../signatures.js'
import {formatNumber} from './number.js'
import {formatUnit} from './unit.js'

/** Degrees, minutes and seconds of arc follow their number with no space. */
function withUnit(number: string, unit: string): string {
  const gap = unit === '' || /^\\mbox\{[°′″]\}/.test(unit) ? '' : '\\,'
  return formatNumber(number) + gap + unit
}

const joiners = {
  one: (values: string[]) => values.join(''),
  range: (values: string[]) => values.join('\\mbox{ to }'),
  product: (values: string[]) => values.join('\\mbox{ × }'),
  list: (values: string[]) =>
    [values.slice(0, -1).join('\\mbox{, }'), values.at(-1)].filter(Boolean).join('\\mbox{ and }')
}

/** Expands to what `format` makes of the arguments, so that it works in a formula too. */
function formatting(format: (read: () => string, tex: Engine) => string): Meaning {
  return expandable((tex) => {
    tex.input.optional()
    const source = format(() => tex.input.name(), tex)
    tex.budget.spend(source.length)
    tex.input.insert(tokenize(source))
  })
}

function numbers(kind: keyof typeof joiners, hasUnit: boolean): Meaning {
  return formatting((read, {input}) => {
    const values =
      kind === 'range' ? [read(), read()] : read().split(kind === 'product' ? 'x' : ';')
    const before = hasUnit ? toSource(input.optional() ?? []) : ''
    const unit = hasUnit ? formatUnit(read()) : ''
    return before + joiners[kind](values.map((value) => withUnit(value, unit)))
  })
}

function declareUnit(tex: Engine, definer: Token): void {
  tex.input.optional()
  const name = readTarget(tex, definer)
  const body = tokenize(formatUnit(tex.input.name()))
  if (name) tex.assign(name, createMacro(undelimited(0), body, tex.origin))
}

export function siunitx(): Table {
  return {
    ...each('num tablenum', numbers('one', false)),
    numrange: numbers('range', false),
    numlist: numbers('list', false),
    numproduct: numbers('product', false),
    ...each('qty SI', numbers('one', true)),
    ...each('qtyrange SIrange', numbers('range', true)),
    ...each('qtylist SIlist', numbers('list', true)),
    qtyproduct: numbers('product', true),
    ...each(
      'unit si',
      formatting((read) => formatUnit(read()))
    ),
    ang: formatting((read) =>
      read()
        .split(';')
        .map((part, index) => part && `${formatNumber(part)}\\mbox{${'°′″'.charAt(index)}}`)
        .join('')
    ),
    DeclareSIUnit: command(declareUnit),
    sisetup: ignoring('{')
  }
}
