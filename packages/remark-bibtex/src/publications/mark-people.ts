// What a publication list does to the names in an entry: bold, links, and cutting a long list.
import {plainText} from 'bbl-to-hast'
import {type DatabaseEntry, toDatabase} from 'bib-parse'
import {quote} from 'bib-util'
import type {ElementContent} from 'hast'
import {eachElement, h, text} from '../hast.js'
import {peopleOf} from '../list/facts.js'
import {cutNames} from './cut-names.js'
import {isOneOf, type Name, namesOf} from './people.js'
import {PrintedEntry} from './printed-entry.js'
import {formatQuietly, type Request, warnAt} from './request.js'
import {type Range, slice, wrap} from './text-ranges.js'

type Content = ElementContent[]

/** Gives nothing when the list asks for none of it. */
export function peopleMarker(
  request: Request
): ((content: Content, entry: DatabaseEntry) => Content) | undefined {
  const {highlight, authorLinks, maxAuthors} = request.query
  if (!highlight && !authorLinks && !maxAuthors) return undefined
  const isHighlighted = isOneOf(highlight ?? [])
  const links = Array.from(authorLinks ?? [], ([name, href]) => ({fits: isOneOf([name]), href}))
  const hrefOf = (name: Name) => links.find(({fits}) => fits(name))?.href
  const printAlone = namePrinter(request)

  function mark(content: Content, name: Name, range: Range): Content {
    const href = hrefOf(name)
    const linked =
      href === undefined || hasLink(slice(content, range.start, range.end))
        ? content
        : wrap(content, range, (nodes) => h('a', {className: ['bib-person'], href}, nodes))
    if (!isHighlighted(name)) return linked
    return wrap(linked, range, (nodes) => h('strong', {className: ['bib-highlight']}, nodes))
  }

  return (given, entry) => {
    const names = namesOf(entry)
    const shown = new PrintedEntry(plainText(given))
    const printed = shown.findNames(names)
    let content = given
    for (const [index, name] of names.entries()) {
      if (!isHighlighted(name) && hrefOf(name) === undefined) continue
      const range = printed ? printed.ranges[index] : shown.findName(name)
      if (range) content = mark(content, name, range)
    }
    if (!maxAuthors || names.length < 2) return content
    if (!printed) {
      const reason = `Cannot tell where the style printed the names of ${quote(entry.key)}, so \`maxAuthors\` did not cut them`
      if (names.length > maxAuthors) warnAt(request, entry, 'uncut-authors', reason)
      return content
    }
    return cutNames(content, {
      names,
      hasOthers: peopleOf(entry).length > names.length,
      printed,
      max: maxAuthors,
      stays: isHighlighted,
      etAl: request.settings.words.etAl,
      print(name) {
        const nodes = printAlone(name)
        return mark(nodes, name, {start: 0, end: plainText(nodes).length})
      }
    })
  }
}

function hasLink(nodes: Content): boolean {
  let found = false
  eachElement(nodes, ({tagName}) => {
    found ||= tagName === 'a'
  })
  return found
}

/** Learns how the style prints a name after the first, from an entry of two authors. */
function namePrinter(request: Request): (name: Name) => Content {
  const known = new Map<string, Content>()
  return (name) => {
    const nodes = known.get(name.tex) ?? printSecond(request, name) ?? [text(name.full)]
    known.set(name.tex, nodes)
    return nodes
  }
}

function printSecond(request: Request, name: Name): Content | undefined {
  const fields = `author = {${name.tex} and ${name.tex}}, title = {0}, journal = {0}, year = 2000`
  const database = toDatabase(`@article{name, ${fields}}`)
  const [item] = formatQuietly({...request, database}, new Set(['name']))
  const shown = plainText(item?.content ?? [])
  const [first, second] = new PrintedEntry(shown).findNames([name, name])?.ranges ?? []
  if (!item || !first || !second) return undefined
  // In "Ash A, Ash A." the dot is a full stop.
  const hasStop =
    shown[second.end - 1] === '.' && !shown.slice(first.start, first.end).includes('.')
  return slice(item.content, second.start, second.end - Number(hasStop))
}
