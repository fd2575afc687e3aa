// Makes a page's links, pictures and headings work in the book that is written.
import {realpathSync} from 'node:fs'
import {join, posix, relative} from 'node:path'
import {plainText} from 'bbl-to-hast'
import {quote} from 'bib-util'
import {relativeInside, toSlashes} from 'bib-util/paths'
import GithubSlugger from 'github-slugger'
import type {Element, Nodes, Root} from 'hast'
import type {VFile} from 'vfile'
import {identityOf} from '../../io/io.js'
import {addressOf, FRONT_PAGE, htmlNameOf, targetOf} from './addresses.js'

/** Holds the files that are not the author's, and the author's that are from outside the folder. */
export const SUPPORT_FOLDER = '_book'

/** An address in the page's own HTML, which is there only with `--allow-html`. */
const IN_RAW_HTML = /(<[a-z][^<>]*?\s(?:href|src)=(["']))(.*?)(?=\2)/gi

export class Links {
  /** The files to copy: the path of each, by its name in the book. */
  readonly assets = new Map<string, string>()
  readonly #folder: string
  readonly #root: string
  /** The name of each page that is written, by each name that a link may give it. */
  readonly #pages = new Map([
    ['.', FRONT_PAGE],
    [FRONT_PAGE, FRONT_PAGE]
  ])

  /** @param root No file outside it is copied. */
  constructor(folder: string, root: string, sources: readonly string[]) {
    this.#folder = realpathSync(folder)
    this.#root = realpathSync(root)
    for (const source of sources) {
      const name = htmlNameOf(source)
      const {dir, name: stem} = posix.parse(source)
      const aliases = [source, name, posix.join(dir, stem)]
      if (/^(?:index|readme)$/i.test(stem) && !this.#pages.has(dir || '.')) aliases.push(dir || '.')
      for (const alias of aliases) this.#pages.set(alias, name)
    }
  }

  /** Changes the tree of the page `source`, and warns of each address that will lead nowhere. */
  mend(tree: Root, source: string, file: VFile): void {
    const slugger = new GithubSlugger()
    const visit = (node: Nodes): void => {
      const mend = (address: string) => {
        const mended = this.#mendAddress(address, source)
        if (mended !== undefined) return mended
        const reason = `${quote(address)} is no page of the book, nor a file that may be copied into it; check the path, or \`--root\``
        file.message(reason, {place: node.position, ruleId: 'broken-link', source: 'bib-cli'})
        return address
      }
      if (node.type === 'raw')
        node.value = node.value.replace(IN_RAW_HTML, (_, head, __, address) => head + mend(address))
      if (node.type === 'element') mendElement(node, mend, slugger)
      if ('children' in node) node.children.forEach(visit)
    }
    visit(tree)
  }

  #mendAddress(address: string, from: string): string | undefined {
    const target = targetOf(address, from)
    if (!target) return address
    // An address may leave the folder and come back.
    const local = toSlashes(relative(this.#folder, join(this.#folder, target.name))) || '.'
    const name = this.#pages.get(local) ?? this.#addAsset(local)
    return name && addressOf(name, from) + target.rest
  }

  #addAsset(name: string): string | undefined {
    const path = join(this.#folder, name)
    // A Markdown file that is no page is a draft, and a name with a dot before it is hidden.
    if (!identityOf(path) || /\.mdx?$/i.test(name)) return undefined
    const real = realpathSync(path)
    const inRoot = relativeInside(this.#root, real) ?? relativeInside(this.#folder, real)
    if (
      inRoot === undefined ||
      /(?:^|\/)\./.test(toSlashes(relativeInside(this.#folder, real) ?? inRoot))
    )
      return undefined
    const copy = name.startsWith('../') ? `${SUPPORT_FOLDER}/files/${toSlashes(inRoot)}` : name
    this.assets.set(copy, path)
    return copy
  }
}

function mendElement(
  node: Element,
  mend: (address: string) => string,
  slugger: GithubSlugger
): void {
  const {properties} = node
  for (const name of ['href', 'src']) {
    const address = properties[name]
    if (typeof address === 'string') properties[name] = mend(address)
  }
  if (/^h[1-6]$/.test(node.tagName))
    properties.id ??= slugger.slug(plainText(node.children)) || undefined
}
