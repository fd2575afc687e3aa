import {readdirSync, readFileSync} from 'node:fs'
import {join, posix} from 'node:path'
import {toSlashes} from 'bib-util/paths'
import {readFrontMatter} from 'remark-bibtex/collect'
import type {Config} from '../astro.js'
import {idOf} from './addresses.js'
import type {Doc, SidebarItem} from './sidebar.js'

export interface StarlightConfig {
  sidebar?: SidebarItem[]
  defaultLocale?: {lang?: string}
}

export type IsLeftOut = (matter: Record<string, unknown>, file: string) => boolean

type Load = (id: string) => unknown

/** The files that Starlight's loader takes. */
const DOC = /(?:^|\/)[^_/][^/]*\.(?:mdx?|markdown|mdown|mkdn?|mdwn)$/

export function usesStarlight({integrations}: Config): boolean {
  return integrations.some(({name}) => name === '@astrojs/starlight')
}

/**
 * Starlight's options, with what its own plugins changed. It shows them to other integrations only
 * as the virtual module that its components import.
 */
export function readStarlightConfig({vite}: Config): StarlightConfig | undefined {
  const plugins = (vite.plugins ?? []).flat() as Array<{
    name?: string
    load: Load | {handler: Load}
  }>
  const load = plugins.find((plugin) => plugin?.name === 'vite-plugin-starlight-user-config')?.load
  const code = (typeof load === 'object' ? load.handler : load)?.('\0virtual:starlight/user-config')
  const json = /^export default (\{.*\})$/s.exec(String(code))?.[1]
  return json === undefined ? undefined : JSON.parse(json)
}

/** The pages in the folder of a locale, which is empty for the root locale. */
export function readDocs(folder: string, locale: string, isLeftOut: IsLeftOut): Doc[] {
  return readdirSync(folder, {recursive: true, encoding: 'utf8'}).flatMap((name) => {
    const file = toSlashes(name)
    if (!DOC.test(file) || /(?:^|\/)\./.test(file)) return []
    const matter = matterOf(join(folder, name))
    const id = idOf(posix.join(locale, file), matter)
    const {order, hidden} = Object(matter.sidebar)
    return {
      file,
      id: locale ? id.slice(locale.length + 1) : id,
      order,
      hidden: hidden || isLeftOut(matter, file)
    }
  })
}

function matterOf(path: string): Record<string, unknown> {
  try {
    return readFrontMatter(readFileSync(path, 'utf8')).values ?? {}
  } catch {
    // Astro says what is wrong with the page.
    return {}
  }
}
