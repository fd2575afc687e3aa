// Which files are a site's pages, in what order, and at what addresses.
import type {FileSystem} from '../platform/types.js'
import type {PageAddress, SiteOptions} from './options.js'

const EVERY_PAGE = '**/*.{md,mdx}'
const MARKDOWN = /\.(?:md|mdx|markdown|svx)$/i
const EXTENSION = /\.[^./]*$/

/** The files that `pages` names, relative to the folder and in reading order. */
export function findPages(
  files: FileSystem,
  folder: string,
  {pages = EVERY_PAGE}: SiteOptions
): string[] {
  const inFolder = (name: string): string => files.relative(folder, files.resolve(folder, name))
  if (typeof pages === 'function') return [...new Set(pages().map(inFolder))]
  const given = [pages].flat()
  const leftOut = given.filter((pattern) => pattern.startsWith('!'))
  const wanted = given.filter((pattern) => !pattern.startsWith('!'))
  const found = (wanted.length > 0 ? wanted : [EVERY_PAGE]).flatMap((pattern) => {
    // A file's own name is no glob, whatever brackets it has.
    if (files.isFile(files.resolve(folder, pattern))) return inFolder(pattern)
    const matches = files.glob([pattern, ...leftOut], folder)
    const namesExtension = /\.\w+$/.test(pattern)
    return inReadingOrder(
      matches.filter((file) => namesExtension || MARKDOWN.test(file)),
      folder
    )
  })
  return [...new Set(found)]
}

/** A folder's own page first, and `2-tides` before `10-reefs`. */
function inReadingOrder(files: string[], folder: string): string[] {
  const ranked = files.map((file) => {
    const steps = stepsOf(file, folder).map((step) =>
      step.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, '0'))
    )
    return {file, rank: `${steps.join('\u0001')}\u0000${file}`}
  })
  return ranked.sort((left, right) => (left.rank < right.rank ? -1 : 1)).map(({file}) => file)
}

/** The steps of a page's path, with no extension and no closing `index`. */
function stepsOf(file: string, folder: string): string[] {
  const steps = file.replace(EXTENSION, '').split('/')
  const name = steps.at(-1)
  // The `page.mdx` of Next.js's app router, and SvelteKit's `+page.md`, are a folder's index too.
  const isIndex = name === 'index' || name === '+page' || (name === 'page' && isRouter(folder))
  return isIndex ? steps.slice(0, -1) : steps
}

/** Whether a folder is one of those routers', or in one. */
function isRouter(folder: string): boolean {
  return /(?:^|[\\/])(?:app|routes)(?:[\\/]|$)/.test(folder)
}

export function urlOf({url = '/{path}', folder = ''}: SiteOptions, page: PageAddress): string {
  // `/{path}.html` needs the `index`, and a router leaves a `(group)` out of its addresses.
  const needsName = typeof url === 'string' && url.includes('{path}.')
  const steps = needsName ? page.file.replace(EXTENSION, '').split('/') : stepsOf(page.file, folder)
  const path = steps
    .filter((step) => !(isRouter(folder) && /^\(.*\)$/.test(step)))
    .map(encodeURIComponent)
    .join('/')
  if (typeof url === 'function') return url(path, page)
  return url.replace(path === '' ? /(?<=\/)\{path\}\/|\{path\}/g : /\{path\}/g, () => path)
}
