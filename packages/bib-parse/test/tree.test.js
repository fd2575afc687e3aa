import {fromBib, toBib} from 'bib-parse'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {brief} from './helpers.js'

test('the tree keeps every kind of item, macros, `#` and repeated fields', () => {
  const tree = fromBib(`Prose % remark
@String(pub = "A")@preamble{"x" # pub}@comment{a {b}}@comment bare
@Book{Key, Title = {B} # 2, % why
  title = "C"}`)
  expect(tree.children).toMatchObject([
    {type: 'text', value: 'Prose '},
    {type: 'lineComment', value: ' remark'},
    {type: 'text'},
    {type: 'macroDefinition', children: [{name: 'pub', kind: 'quoted', value: 'A'}]},
    {type: 'preamble', children: [{type: 'quoted'}, {type: 'macro', value: 'pub'}]},
    {type: 'comment', value: 'a {b}'},
    {type: 'comment', value: ' bare'},
    {type: 'text'},
    {
      type: 'entry',
      entryType: 'Book',
      key: 'Key',
      children: [
        {
          name: 'Title',
          children: [
            {type: 'braced', value: 'B'},
            {type: 'number', value: '2'}
          ]
        },
        {type: 'lineComment', value: ' why'},
        {name: 'title', position: {start: {line: 4, column: 3}, end: {line: 4, column: 14}}}
      ]
    }
  ])
})

test('a tree is plain data', () => {
  const text = '@misc{a,\n  year = 2001 # jan,\n}\n'
  expect(toBib(JSON.parse(JSON.stringify(fromBib(text))))).toBe(text)
})

test('a change to a node changes only its text', () => {
  const tree = fromBib('@misc{a,\n\tyear  =  "2001" ,\n\tnote = {x},\n\tfile = {y}\n}')
  visit(tree, 'field', (field, index, entry) => {
    if (field.name === 'year') field.value = '2002'
    if (field.name === 'note') entry.children.splice(index, 1)
  })
  expect(toBib(tree)).toBe('@misc{a,\n\tyear  =  "2002" ,\n\tfile = {y}\n}')
})

test('new nodes are laid out', () => {
  const field = (name, ...children) => ({type: 'field', name, kind: 'joined', children})
  const title = field('title', {type: 'braced', value: 'T'}, {type: 'macro', value: 'x'})
  const tree = fromBib('@misc{a,\n  year = 1\n}\n')
  tree.children[0].children.push(title)
  tree.children.push(
    {type: 'macroDefinition', children: [{type: 'field', name: 'x', kind: 'quoted', value: 'X'}]},
    {type: 'entry', entryType: 'book', key: 'b', children: [title, title]}
  )
  expect(toBib(tree)).toBe(
    '@misc{a,\n  year = 1,\n  title = {T} # x\n}\n@string{x = "X"}\n@book{b,\n  title = {T} # x,\n  title = {T} # x\n}\n'
  )
})

test('a node of another syntax is refused', () => {
  expect(() => toBib({type: 'paragraph'})).toThrow('Cannot write a node of type `paragraph`')
})

test('messages count lines from the given one, and name the given file', () => {
  const {messages} = fromBib('\r\n\r@misc{,}', {path: 'cut.bib', line: 10}).data
  expect(brief(messages)).toEqual(['missing-key 12:1'])
  expect(messages[0].file).toBe('cut.bib')
})
