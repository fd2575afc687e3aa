// The ways from a page of a book to the others. Only the front page lists them all, so that the book
// grows with its length and not with the square of that.
import {escapeHtml} from '../standalone.js'
import {addressOf, FRONT_PAGE} from './addresses.js'

export interface Chapter {
  /** Its name in the book that is written. */
  name: string
  title: string
}

function link({name, title}: Chapter, from: string, attributes = ''): string {
  const current = name === from ? ' aria-current="page"' : ''
  return `<a href="${addressOf(name, from)}"${attributes}${current}>${escapeHtml(title)}</a>`
}

/** Links to the front page and to the list. */
export function header(front: Chapter, list: Chapter, from: string): string {
  const links = [...new Set([front, list])].map((chapter) => link(chapter, from))
  return `<header class="book-bar">${links.join(' ')}</header>\n`
}

export function footer(
  previous: Chapter | undefined,
  next: Chapter | undefined,
  from: string
): string {
  const links = [
    previous && link(previous, from, ' rel="prev"'),
    next && link(next, from, ' rel="next"')
  ]
  return `<footer class="book-bar">${links.filter(Boolean).join(' ')}</footer>\n`
}

/** The chapters in reading order. Those in a folder stand under its `index`, if that comes first. */
export function contents(chapters: readonly Chapter[]): string {
  const listFrom = (queue: Chapter[], folder: string): string => {
    let items = ''
    while (queue[0]?.name.startsWith(folder)) {
      const chapter = queue.shift() as Chapter
      const own = /^(.*\/)(?:index|readme)\.html$/i.exec(chapter.name)?.[1]
      items += `<li>${link(chapter, FRONT_PAGE)}${own ? listFrom(queue, own) : ''}</li>\n`
    }
    return items && `<ol>\n${items}</ol>`
  }
  return `\n<nav class="book-contents">${listFrom([...chapters], '')}</nav>`
}
