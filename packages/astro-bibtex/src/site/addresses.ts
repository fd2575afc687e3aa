// Astro's rules for the address of a page.
import {posix} from 'node:path'
import {slug} from 'github-slugger'
import type {Config} from '../astro.js'

export type Routing = Pick<Config, 'base' | 'trailingSlash' | 'build'>

/** The route of a file in `src/pages`, without slashes around it. */
export function routeOf(file: string): string {
  return withoutIndex(withoutExtension(file))
}

/** The id that Astro's `glob` loader gives a file of a collection; the root's `index` is empty. */
export function idOf(file: string, matter: Record<string, unknown>): string {
  if (matter.slug) return withoutIndex(String(matter.slug))
  const segments = withoutExtension(file).split('/')
  return withoutIndex(segments.map((segment) => slug(segment)).join('/'))
}

/** `isIndex` says that an `index` file makes the route, which `build.format: 'preserve'` heeds. */
export function addressOf(route: string, isIndex: boolean, routing: Routing): string {
  const {base, trailingSlash, build} = routing
  const path = posix.join('/', base, escapePath(route)).replace(/\/$/, '')
  if (route === '') return trailingSlash === 'never' && path ? path : `${path}/`
  if (build.format === 'file' || (build.format === 'preserve' && !isIndex)) return `${path}.html`
  return trailingSlash === 'never' ? path : `${path}/`
}

export function escapePath(path: string): string {
  return path.normalize().split('/').map(encodeURIComponent).join('/')
}

export function withoutExtension(file: string): string {
  return file.slice(0, file.length - posix.extname(file).length)
}

function withoutIndex(path: string): string {
  return path.replace(/^\/|(?:^|\/)index$|\/$/g, '')
}
