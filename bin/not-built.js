console.error(`unified-bibtex has not been built: its dist folder is missing.
An install from a git URL has to build it, and bun does not. Make a tarball, and install that:

  npm pack git+<URL of the repository>
  bun add ./unified-bibtex-<version>.tgz

In a clone of the repository, run \`npm run setup\`.`)
process.exitCode = 1
