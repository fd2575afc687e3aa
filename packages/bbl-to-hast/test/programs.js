import {readFileSync} from 'node:fs'

/** The cases of fixtures/programs.txt, each as `[tex, text]`. */
export const programs = readFileSync(new URL('fixtures/programs.txt', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => line.includes(' ⇒ '))
  .map((line) => line.split(' ⇒ '))
