import {checkHost} from '../host.mjs'

export default function checkDocusaurus({folder, check}) {
  const pages = {pages: ['src/pages/traps.md'], routes: ['/traps']}
  return checkHost({folder, config: 'docusaurus.config.mjs', output: 'build', ...pages}, check)
}
