import {checkHost} from '../host.mjs'

export default function checkDocusaurus({folder, check}) {
  const pages = {pages: ['docs/traps.md'], routes: ['/traps']}
  return checkHost({folder, config: 'docusaurus.config.mjs', output: 'build', ...pages}, check)
}
