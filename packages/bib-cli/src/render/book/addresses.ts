// Addresses inside a book. Its files are named from its folder, with forward slashes on every system.
import {posix} from 'node:path'

export const FRONT_PAGE = 'index.html'

/** The name of a page in the book that is written. */
export function htmlNameOf(source: string): string {
  const name = source.replace(/\.[^./]*$|$/, '.html')
  return name.toLowerCase() === FRONT_PAGE ? FRONT_PAGE : name
}

/** The address of one file, for a link that stands in another. */
export function addressOf(to: string, from: string): string {
  const steps = posix.relative(posix.join('/', from, '..'), posix.join('/', to))
  return steps.split('/').map(encodeURIComponent).join('/')
}

/** The file that an address names, and the query or fragment after it; nothing when it is not local. */
export function targetOf(address: string, from: string): {name: string; rest: string} | undefined {
  const [, path, rest = ''] = /^(?![a-z][a-z\d+.-]*:|\/\/)([^?#]+)(.*)$/is.exec(address) ?? []
  if (path === undefined) return undefined
  const folder = path.startsWith('/') ? '.' : posix.dirname(from)
  return {name: posix.join(folder, unescaped(path).replaceAll('\\', '/')).replace(/\/$/, ''), rest}
}

function unescaped(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}
