// Builds the site into dist/. With --serve, also serves it and rebuilds it on each visit.
import {context} from 'esbuild'

const site = await context({
  entryPoints: ['src/index.html', 'src/main.ts', 'src/style.css', 'src/engine/worker.ts'],
  entryNames: '[name]',
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  minify: true,
  // Picks the builds of unified's utilities that need no DOM, which a worker lacks.
  conditions: ['worker'],
  loader: {'.html': 'copy', '.md': 'text', '.bib': 'text'},
  logLevel: 'info'
})

await site.rebuild()
if (process.argv.includes('--serve')) await site.serve({host: '127.0.0.1', servedir: 'dist'})
else await site.dispose()
