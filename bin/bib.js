#!/usr/bin/env node
// The root package's command. It is committed, so it is there even where nothing has been built.
import {existsSync} from 'node:fs'

if (existsSync(new URL('../dist/bib-cli/bin.js', import.meta.url))) {
  await import('../dist/bib-cli/bin.js')
} else await import('./not-built.js')
