// Finds the imports in what esbuild and tsc write: both start a statement at the start of a line.
const SPECIFIER =
  /(?<=^(?:import|export|\}).*\bfrom |^import |\b(?:import|import\.meta\.resolve)\()(["'])([^"'\n]+)\1/gm

/** @param {string} code */
export function specifiersOf(code) {
  return Array.from(code.matchAll(SPECIFIER), (match) => match[2])
}

/**
 * @param {string} code
 * @param {(specifier: string) => string} rewrite
 */
export function rewriteSpecifiers(code, rewrite) {
  return code.replace(SPECIFIER, (_, quote, specifier) => quote + rewrite(specifier) + quote)
}

/**
 * Splits `name/sub` or `@scope/name/sub` into the package and the key in its `exports`.
 *
 * @param {string} specifier
 */
export function splitSpecifier(specifier) {
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')
  return {name, subpath: `.${specifier.slice(name.length)}`}
}
