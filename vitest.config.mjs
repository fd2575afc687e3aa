import {defineConfig} from 'vitest/config'

export default defineConfig({
  resolve: {
    alias: {'bib-util': new URL('packages/bib-util/src/index.ts', import.meta.url).pathname}
  },
  test: {
    include: ['packages/*/test/**/*.test.{js,ts}', 'test/*.test.{js,ts}'],
    // Tests import the built packages by name; Node loads them, as it does for users.
    server: {deps: {external: [/\/packages\/[^/]+\/dist\//]}},
    testTimeout: 60_000
  }
})
