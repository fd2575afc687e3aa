import {defaultSchema, type Schema} from 'hast-util-sanitize'

type Attributes = NonNullable<Schema['attributes']>

const MATH_TAGS =
  'math menclose mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover  none'.split(
    ' '
  )

const MATH_ATTRIBUTES =
  'accent accentunder columnalign columnlines columnspacing columnspan depth display displaystyle fence form height largeop linebreak linethickness lspace mathbackground mathcolor mathsize mathvariant maxsize minsize movablelimits notation rowlines rowspacing rowspan rspace scriptlevel separator stretchy symmetric voffset width'.split(
    ' '
  )

const CLASSES = /^(?:citation(?:-[a-z]+)?|bibliography|bib-[a-z-]+|smallcaps|sans-serif|slanted)$/

const HEADINGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6']

const additions: Attributes = {
  ...Object.fromEntries(MATH_TAGS.map((tag) => [tag, MATH_ATTRIBUTES])),
  ...Object.fromEntries(
    [...HEADINGS, 'i', 'p', 'strong', 'summary'].map((tag) => [tag, [['className', CLASSES]]])
  ),
  a: [['className', CLASSES], ['role', 'doc-biblioref', 'doc-backlink'], 'dataPagefindIgnore'],
  details: [['className', CLASSES], 'dataCopied', 'dataCopy', 'dataPagefindIgnore'],
  div: [['className', CLASSES], 'dataPagefindIgnore', 'hidden'],
  img: [
    ['className', CLASSES],
    ['loading', 'lazy'],
    ['style', 'object-fit:contain']
  ],
  input: [['type', 'search'], 'ariaLabel', ['autoComplete', 'off'], 'placeholder'],
  li: ['dataKey'],
  ol: [['style', 'list-style:none']],
  section: [
    ['className', CLASSES],
    ['role', 'doc-bibliography']
  ],
  span: [
    ['className', CLASSES],
    ['role', 'status'],
    ['style', 'text-decoration:line-through'],
    'dataCites',
    'dataCount',
    'dataPagefindIgnore'
  ]
}

/** rehype-sanitize heeds only the first rule for a property, so rules for one are joined. */
function join(rules: Attributes[string]): Attributes[string] {
  const byName = new Map<string, Attributes[string][number]>()
  for (const rule of rules) {
    const name = typeof rule === 'string' ? rule : rule[0]
    const earlier = byName.get(name) ?? [name]
    const allowsAll = typeof earlier === 'string' || typeof rule === 'string'
    byName.set(name, allowsAll ? name : [name, ...earlier.slice(1), ...rule.slice(1)])
  }
  return [...byName.values()]
}

/** Adds to a schema of rehype-sanitize what citations, lists and their math need. */
export function extendSchema(base: Schema): Schema {
  const attributes = {...(base.attributes ?? defaultSchema.attributes)}
  for (const [tag, rules] of Object.entries(additions)) {
    attributes[tag] = join([...(attributes[tag] ?? []), ...rules])
  }
  const tagNames = new Set([
    ...(base.tagNames ?? defaultSchema.tagNames ?? []),
    ...Object.keys(additions),
    'u'
  ])
  const href = base.protocols?.href && [...base.protocols.href, 'ftp']
  return {
    ...base,
    attributes,
    tagNames: [...tagNames],
    ...(href && {protocols: {...base.protocols, href}})
  }
}

/** rehype-sanitize's default schema, extended. */
export const schema: Schema = extendSchema(defaultSchema)

/** What rehype-sanitize puts before ids. Give it to the plugin as the option `linkPrefix`. */
export const linkPrefix: string = defaultSchema.clobberPrefix ?? ''
