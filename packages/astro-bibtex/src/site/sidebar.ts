// The order in which a Starlight sidebar shows the pages of one locale.
import {posix} from 'node:path'
import {withoutExtension} from './addresses.js'

/** An item of Starlight's `sidebar` option, once Starlight has checked it. */
export type SidebarItem =
  {slug: string} | {link: string} | {autogenerate: {directory: string}} | {items: SidebarItem[]}

/** `file` and `id` are those within the locale. */
export interface Doc {
  file: string
  id: string
  order?: number | undefined
  hidden?: boolean | undefined
}

const WHOLE_FOLDER: SidebarItem[] = [{autogenerate: {directory: ''}}]

/** Pages that the sidebar does not show come last, but for the home page, which comes first. */
export function inSidebarOrder(docs: Doc[], sidebar = WHOLE_FOLDER, lang = 'en'): Doc[] {
  const {compare} = new Intl.Collator(lang)
  const byId = new Map(docs.map((doc) => [doc.id, doc]))

  function docsOf(item: SidebarItem): Doc[] {
    if ('items' in item) return item.items.flatMap(docsOf)
    if ('autogenerate' in item) {
      const shown = docs.filter((doc) => !doc.hidden)
      return inFolderOrder(shown, item.autogenerate.directory, compare)
    }
    const id = 'slug' in item ? item.slug : item.link.replace(/^\/|(?:\/|\.html)?(?:[?#].*)?$/g, '')
    const doc = byId.get(id === 'index' ? '' : id)
    return doc ? [doc] : []
  }

  const shown = sidebar.flatMap(docsOf)
  const home = docs.filter((doc) => doc.id === '' && !shown.includes(doc))
  return [...new Set([...home, ...shown, ...inFolderOrder(docs, '', compare)])]
}

/** By `sidebar.order`, then by name. A folder has the lowest order of the pages in it. */
function inFolderOrder(docs: Doc[], folder: string, compare: Intl.Collator['compare']): Doc[] {
  const children = new Map<string, Doc[]>()
  for (const doc of docs) {
    const path = withoutExtension(doc.file)
    if (folder && !`${path}/`.startsWith(`${folder}/`)) continue
    // `guide.md` stands in `guide/` as its index would.
    const [name = ''] = path.slice(folder ? folder.length + 1 : 0).split('/')
    const child = name ? posix.join(folder, name) : ''
    children.set(child, [...(children.get(child) ?? []), doc])
  }
  const entries = [...children].map(([path, members]) => {
    const order = Math.min(...members.map((doc) => doc.order ?? Number.MAX_VALUE))
    const isFolder = path !== '' && members.some((doc) => doc.file.startsWith(`${path}/`))
    if (isFolder) return {order, name: path, docs: inFolderOrder(members, path, compare)}
    return {order, name: members[0]?.id ?? '', docs: members}
  })
  entries.sort((a, b) => a.order - b.order || compare(a.name, b.name))
  return entries.flatMap((entry) => entry.docs)
}
