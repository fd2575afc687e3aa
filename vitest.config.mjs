import {fileURLToPath} from 'node:url'
import {defineConfig} from 'vitest/config'
import {sourcePlugin} from './test/lib/source-plugin.mjs'

const util = (name) => fileURLToPath(new URL(`packages/bib-util/src/${name}.ts`, import.meta.url))

// Tests import the packages by name. Node loads what is built, as it does for users; with
// `--mode source`, Vite loads the source.
export default defineConfig(({mode}) => {
  const onSource = mode === 'source'
  return {
    plugins: onSource ? [sourcePlugin()] : [],
    resolve: {alias: {'bib-util/paths': util('paths'), 'bib-util': util('index')}},
    test: {
      include: ['packages/*/test/**/*.test.{js,ts}', 'test/*.test.{js,ts}'],
      tags: [
        {
          name: 'built',
          description: 'Runs or reads the built files, so it is skipped on the source.',
          skip: onSource
        }
      ],
      server: {deps: {external: [/\/packages\/[^/]+\/dist\//]}},
      coverage: {include: ['packages/*/src/**/*.ts'], reportsDirectory: '.cache/coverage'},
      testTimeout: 60_000
    }
  }
})
