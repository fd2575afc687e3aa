import {quote} from 'bib-util'
import type {Engine} from '../tex/engine.js'
import {command, type Table, unset} from '../tex/meaning.js'
import {begin, commandToken, end, space, toSource} from '../tex/token.js'

const endGroup = commandToken('\\endgroup')

function environmentName(tex: Engine): string {
  const name = toSource(tex.expandAll(tex.input.argument())).trim()
  // A starred form, such as `CJK*`, differs only in layout.
  return isDefined(tex, `\\${name}`) ? name : name.replace(/\*$/, '')
}

function isDefined(tex: Engine, name: string): boolean {
  const meaning = tex.resolve(name)
  return meaning !== undefined && meaning !== unset
}

function beginEnvironment(tex: Engine): void {
  const name = environmentName(tex)
  tex.openGroup('other')
  if (isDefined(tex, `\\${name}`)) tex.input.back(commandToken(`\\${name}`))
  else {
    const reason = `Unknown environment ${quote(name)}; define it with the option \`macros\``
    tex.host.warn('unknown-command', reason, name)
  }
}

function endEnvironment(tex: Engine): void {
  const closing = `\\end${environmentName(tex)}`
  tex.input.back(endGroup)
  if (isDefined(tex, closing)) tex.input.back(commandToken(closing))
}

export function groups(): Table {
  return {
    bgroup: {type: 'token', token: begin},
    egroup: {type: 'token', token: end},
    '@sptoken': {type: 'token', token: space},
    begingroup: command((tex) => tex.openGroup('other')),
    endgroup: command((tex) => tex.closeGroup('other')),
    aftergroup: command((tex) => {
      const token = tex.input.nextSingle()
      const group = tex.scope.groups.at(-1)
      if (!token || !group) return
      group.after ??= []
      group.after.push(token)
    }),
    begin: command(beginEnvironment),
    end: command(endEnvironment)
  }
}
