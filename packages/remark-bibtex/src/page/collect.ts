// Decides which of the things that look like citations are, and notes their keys.
import type {Database} from 'bib-parse'
import type {RootContent, Text} from 'mdast'
import {type Citation, type CitationCommand, verbatim} from '../mdast/nodes.js'
import type {Place} from '../report.js'
import {CommandReader, commands} from '../syntax/command-reader.js'
import {asTyped, withoutFirstKey} from './as-typed.js'
import type {Page} from './page.js'
import {createSlot, Scopes} from './scopes.js'
import {completeKeys} from './whole-key.js'

/** Where a node stands: in running text, in a link or an image, or where nothing is a citation. */
export type Context = 'text' | 'link' | 'image' | 'literal'

export interface Spot {
  context: Context
  previous: Text | undefined
  next: RootContent | undefined
}

export class Collector {
  readonly scopes = new Scopes()
  private warned = false

  constructor(readonly page: Page) {}

  /** Gives the nodes to put in the place of one that is no citation. */
  citation(node: Citation, spot: Spot): RootContent[] | undefined {
    const {context, previous} = spot
    // `[@user](url)`.
    if (context === 'literal' || (context === 'link' && node.inText)) return asTyped(node)
    const {database} = this.page
    if (database) completeKeys(node, spot.next, database)
    if (node.inText && !database?.get(node.cites[0]?.key ?? '')) return withoutFirstKey(node)
    if (!this.hasDatabase(node.position)) return asTyped(node)
    this.scopes.uses.push({node, previous, inLink: context !== 'text'})
    return undefined
  }

  /** Gives the node to put in its place: itself, its source as text, or nothing to see. */
  command(node: CitationCommand, {context, previous}: Spot): RootContent {
    if (context === 'literal' || !this.hasDatabase(node.position)) {
      return verbatim((node.tie ? '~' : '') + node.value)
    }
    const command = CommandReader.from(node.value)
    if (commands.get(command.name)?.form === 'nocite') {
      for (const key of command.keyList) this.nocite(key, node.position)
      return createSlot(node)
    }
    for (const key of command.keyList) this.key(key, node.position)
    this.scopes.uses.push({node, command, previous, inLink: context !== 'text'})
    return node
  }

  nocite(key: string, place: Place): void {
    if (!this.hasDatabase(place)) return
    if (key === '*') this.scopes.keys.add(key)
    else this.key(key, place)
  }

  key(key: string, place: Place): void {
    const database = this.page.database as Database
    const entry = database.get(key)
    if (entry) this.scopes.keys.add(entry.key)
    else this.page.reportUnknown(key, database, place)
  }

  /** Warns, once for the page, when there is none. */
  private hasDatabase(place: Place): boolean {
    if (this.page.database) return true
    if (!this.warned) this.page.reportNoDatabase(place)
    this.warned = true
    return false
  }
}
