/** The Astro example, for `checkHost`. */
export function astroSite(folder, dev = []) {
  return {
    folder,
    config: 'astro.config.mjs',
    output: 'dist',
    pages: ['src/notes/traps.md', 'src/notes/traps-x.mdx'],
    routes: ['/notes/traps', '/notes/traps-x'],
    dev: ['--host', '127.0.0.1', ...dev]
  }
}
