import {existsSync, mkdirSync, readdirSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {build} from 'esbuild'
import {oneCoreChunk} from './core-chunk.mjs'
import {publicFiles} from './workspace.mjs'

/** These are not published, so each package takes in what it uses of them. */
const PRIVATE_PACKAGES = Object.fromEntries(['bib-util', 'bib-util/paths'].map(toSourceAlias))

/**
 * Builds each `dist/x.js` (or `.cjs`, `.css`) that a manifest names from its `src/x.ts`.
 * Bundling matters: Node spends longer finding many small modules than running them. So a file in
 * the manifest's `selfContained` also takes in the modules of siblings that are listed for it.
 * One in its `browserScripts` is minified, and runs as a module or as a classic script.
 *
 * @param {import('./workspace.mjs').Package} package_
 */
export async function bundle({folder, manifest}) {
  const selfContained = Object.entries(manifest.selfContained ?? {})
  /** @type {string[]} */
  const browserScripts = manifest.browserScripts ?? []
  const files = publicFiles(manifest).filter(
    (file) => !manifest.selfContained?.[file] && !browserScripts.includes(file)
  )
  const sources = (/** @type {string} */ from, /** @type {string} */ to) =>
    files
      .filter((file) => file.endsWith(from))
      .map((file) => `src/${file.slice(0, -from.length)}${to}`)
  /** @type {import('esbuild').BuildOptions & {write: false}} */
  const common = {
    absWorkingDir: folder,
    outbase: 'src',
    outdir: 'dist',
    bundle: true,
    packages: 'external',
    external: Object.keys(manifest.imports ?? {}),
    alias: PRIVATE_PACKAGES,
    platform: 'neutral',
    target: 'es2023',
    // V8 builds the character classes of a literal even in a function that is never called.
    supported: {'regexp-unicode-property-escapes': false},
    loader: {'.bst': 'text', '.tex': 'text'},
    // The root's `paths` would inline sibling packages.
    // Fields that are assigned, not defined, make an object quicker to build.
    tsconfigRaw: {compilerOptions: {verbatimModuleSyntax: true, useDefineForClassFields: false}},
    write: false
  }
  const results = await Promise.all([
    build({
      ...common,
      entryPoints: [...sources('.js', '.ts'), ...sources('.css', '.css')],
      format: 'esm',
      splitting: true,
      plugins: manifest.core ? [oneCoreChunk(folder, manifest.core)] : []
    }),
    build({
      ...common,
      entryPoints: sources('.cjs', '.cts'),
      format: 'cjs',
      outExtension: {'.js': '.cjs'}
    }),
    build({
      ...common,
      entryPoints: browserScripts.map((file) => `src/${file.replace(/\.js$/, '.ts')}`),
      format: 'iife',
      minify: true
    }),
    ...selfContained.map(([file, siblings]) =>
      build({
        ...common,
        entryPoints: [`src/${file.replace(/\.js$/, '.ts')}`],
        format: 'esm',
        alias: {...PRIVATE_PACKAGES, ...Object.fromEntries(siblings.map(toSourceAlias))}
      })
    )
  ])
  replaceOutput(
    join(folder, 'dist'),
    results.flatMap((result) => result.outputFiles)
  )
}

/** @param {string} specifier */
function toSourceAlias(specifier) {
  const [name, subpath = 'index'] = specifier.split('/')
  return [specifier, `../${name}/src/${subpath}.ts`]
}

/**
 * Writes the new files before it removes stale chunks, so a failed build leaves a working `dist/`.
 *
 * @param {string} dist
 * @param {import('esbuild').OutputFile[]} outputs
 */
function replaceOutput(dist, outputs) {
  const stale = new Set(existsSync(dist) ? readdirSync(dist).map((name) => join(dist, name)) : [])
  for (const {path, text} of outputs) {
    mkdirSync(dirname(path), {recursive: true})
    writeFileSync(path, text, {mode: text.startsWith('#!') ? 0o755 : 0o644})
    stale.delete(path)
  }
  for (const path of stale) if (path.endsWith('.js')) rmSync(path)
}
