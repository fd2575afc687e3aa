import {readFileSync} from 'node:fs'
import {join} from 'node:path'

/**
 * esbuild makes a chunk for each set of entry points that share code, and Node takes about as long
 * to find a module as to read 30 kB of one. So each entry point is made to import those in `files`,
 * which puts all their code in one chunk. Those in `apart` have to load without it.
 *
 * @param {string} folder
 * @param {{files: string[], apart?: string[]}} core A manifest's field of that name.
 * @returns {import('esbuild').Plugin}
 */
export function oneCoreChunk(folder, {files, apart = []}) {
  const sourceOf = (/** @type {string} */ file) => join(folder, 'src', file.replace(/\.js$/, '.ts'))
  const imports = files.map((file) => `\nimport ${JSON.stringify(sourceOf(file))}`).join('')
  return {
    name: 'one-core-chunk',
    setup({initialOptions, onLoad}) {
      const entries = new Set(initialOptions.entryPoints.map((path) => join(folder, path)))
      for (const file of apart) entries.delete(sourceOf(file))
      // The imports load nothing that is not used, and still decide the chunks.
      initialOptions.logOverride = {'ignored-bare-import': 'silent'}
      onLoad({filter: /\.ts$/}, ({path}) =>
        entries.has(path) ? {contents: readFileSync(path, 'utf8') + imports, loader: 'ts'} : null
      )
    }
  }
}
