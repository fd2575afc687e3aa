// Builds for an install from a git URL. bun runs this without installing the tools that it needs.
const isBun = process.env.npm_config_user_agent?.startsWith('bun/')
await import(isBun ? '../bin/not-built.js' : './build.mjs')
