import {execFileSync} from 'node:child_process'
import {readdirSync} from 'node:fs'
import {join} from 'node:path'

/** The path of every `.bib` in the TeX installation. */
export function findDatabases() {
  const root = execFileSync('kpsewhich', ['-var-value=TEXMFDIST'], {encoding: 'utf8'}).trim()
  return readdirSync(root, {recursive: true})
    .filter((name) => name.endsWith('.bib'))
    .map((name) => join(root, name))
}
