// Docusaurus's link checker knows only the ids that components report while they render.
import type {RootContent} from 'mdast'

const HOOK = {type: 'Identifier', name: '_bibtexUseBrokenLinks'}

/**
 * The MDX nodes for the two lines below. MDX reads their syntax trees, not their text.
 *
 *     import useBrokenLinks from '@docusaurus/useBrokenLinks'
 *     {['refs'].forEach(useBrokenLinks().collectAnchor)}
 */
export function reportAnchors(ids: readonly string[]): RootContent[] {
  const list = {type: 'ArrayExpression', elements: ids.map(literal)}
  return [
    mdxNode('mdxjsEsm', {
      type: 'ImportDeclaration',
      specifiers: [{type: 'ImportDefaultSpecifier', local: HOOK}],
      source: literal('@docusaurus/useBrokenLinks'),
      attributes: []
    }),
    mdxNode('mdxFlowExpression', {
      type: 'ExpressionStatement',
      expression: call(member(list, 'forEach'), member(call(HOOK), 'collectAnchor'))
    })
  ]
}

function mdxNode(type: string, statement: object): RootContent {
  const estree = {type: 'Program', sourceType: 'module', body: [statement]}
  return {type, value: '', data: {estree}} as RootContent
}

function literal(value: string): object {
  return {type: 'Literal', value}
}

function member(object: object, name: string): object {
  return {type: 'MemberExpression', object, property: {type: 'Identifier', name}}
}

function call(callee: object, ...parameters: object[]): object {
  return {type: 'CallExpression', callee, arguments: parameters}
}
