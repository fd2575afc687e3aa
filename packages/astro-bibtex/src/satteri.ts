// Sätteri, Astro's default processor, takes no syntax extensions and no unified plugins.
import type {Root} from 'mdast'
import {shieldBraces, unshieldBraces} from 'remark-bibtex/masks'
import {VFile} from 'vfile'
import type {Processor, SatteriPlugin} from './astro.js'
import type {CacheKey, Transform} from './integration.js'

export function addToSatteri(processor: Processor, transform: Transform, cacheKey: CacheKey): void {
  // First, so that the tree is still that of the source.
  processor.options.mdastPlugins?.unshift(satteriPlugin(transform, cacheKey))
  const {createMdxRenderer} = processor
  if (!createMdxRenderer) return
  processor.createMdxRenderer = async (...settings) => {
    const renderer = await createMdxRenderer.apply(processor, settings)
    return {...renderer, process: (mdx, ...rest) => renderer.process(shieldBraces(mdx), ...rest)}
  }
}

function satteriPlugin(transform: Transform, cacheKey: CacheKey): SatteriPlugin {
  return {
    name: 'astro-bibtex',
    cacheKey,
    options: {position: true},
    after(root, context) {
      // Sätteri's own nodes are read-only views.
      const before = JSON.stringify(root)
      const tree: Root = JSON.parse(before)
      const {source, fileURL: path, data} = context
      const value = unshieldBraces(source, tree)
      transform(tree, new VFile({value, ...(path && {path}), data: {astro: data.astro}}))
      const after = JSON.stringify(tree, keepRendered)
      if (after !== before) context.replaceNode(root, JSON.parse(after))
    }
  }
}

/** Leaves out what is only for remark-stringify, and the places of lists that came out empty. */
function keepRendered(name: string, value: unknown): unknown {
  if (name === 'typed' || name === 'citationCaption') return undefined
  if (name !== 'children' || !Array.isArray(value)) return value
  return value.filter((child) => child.type !== 'bibtexOutput' || child.data)
}
