// @module-tag built
import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'
import {expect, test} from 'vitest'

async function bundle(contents, platform) {
  const stdin = {contents, resolveDir: fileURLToPath(new URL('.', import.meta.url))}
  // The workspace's `paths` would lead to the source, and not to what is published.
  const options = {stdin, platform, bundle: true, format: 'esm', write: false, tsconfigRaw: {}}
  const [{text}] = (await build(options)).outputFiles
  return {text, exports: await import(`data:text/javascript;base64,${btoa(text)}`)}
}

const [APA, MLA, GERMAN, FRENCH] = ['---- APA', '---- MLA', 'herausgegeben', 'sous la direction']
const held = (text) => [APA, MLA, GERMAN, FRENCH].filter((mark) => text.includes(mark))

test("a browser's bundle has no manual's style and no language that it does not import", async () => {
  const {text, exports} = await bundle("export * from 'bst-styles'", 'browser')
  expect(held(text)).toEqual([])
  expect(exports.styleNames).toHaveLength(12)
  expect(exports.suggestStyle('apa')).toBe('apa7')
})

test('it has those that it imports, and no others', async () => {
  const code = `import {apa7} from 'bst-styles/manuals'
    import {de} from 'bst-styles/languages'
    export const source = apa7.source(de)`
  const {text, exports} = await bundle(code, 'browser')
  expect(held(text)).toEqual([APA, GERMAN])
  expect(exports.source).toContain('Hrsg.')
})

test('a bundle for Node has them all by name, with no file beside it', async () => {
  const {exports} = await bundle("export * from 'bst-styles'", 'node')
  expect(exports.getStyle('apa7', {words: exports.getWords('de')})).toContain('Hrsg.')
})
