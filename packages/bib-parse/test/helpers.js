import {adaptEntry, toDatabase} from 'bib-parse'

const words = (text) => new Set(text.split(/\s+/))

/** What BibTeX's standard styles declare, with abbreviated months. */
export const classic = {
  types:
    words(`article book booklet conference inbook incollection inproceedings manual mastersthesis
    misc phdthesis proceedings techreport unpublished`),
  fields:
    words(`address author booktitle chapter edition editor howpublished institution journal key
    month note number organization pages publisher school series title type volume year`),
  macros: new Map([
    ['jun', 'June'],
    ['aug', 'Aug.'],
    ['sep', 'Sept.'],
    ['jacm', 'J.~ACM']
  ])
}

/** The classic vocabulary with more fields and types. */
export function extended(fields, types = '') {
  return {
    types: new Set([...classic.types, ...words(types)]),
    fields: new Set([...classic.fields, ...words(fields)]),
    macros: classic.macros
  }
}

/** The first entry of a file as a style gets it, in one plain object. */
export function adapt(bib, style = classic) {
  const {type, fields} = adaptEntry(toDatabase(bib).entries[0], style)
  return {'@': type, ...Object.fromEntries(fields)}
}

/** Each message as `ruleId line:column`. */
export function brief(messages) {
  return messages.map(({ruleId, line, column}) => `${ruleId} ${line}:${column}`)
}

/** Each entry's fields, by key. */
export function contents(database) {
  return Object.fromEntries(
    database.entries.map(({key, fields}) => [key, Object.fromEntries(fields)])
  )
}
