import {EQUALS, Matcher, NAME, PART, SOME, SPACE, VALUE} from './plain.js'

/** A shorter file is read in less time than a template takes to make. */
const SHORTEST_FILE = 50_000
const SAMPLES = 48
const SAMPLE_SIZE = 4000
const MOST_NAMES = 48

const FIELD_START = new RegExp(`,${SPACE}(${NAME})${EQUALS}(.)`, 'gi')
const PLAIN_NAME = new RegExp(`^${NAME}$`, 'i')

/**
 * A field must end its line. Then no error of BibTeX's can show the line, in which that program
 * would have lowered the names.
 */
const FIELD_END = String.raw`(?:,[ \t]*[\r\n]${SPACE}(?=[^ \t\r\n])|[\r\n]${SPACE}(?=\})|(?=\}[\r\n]))`
/** Text with no braces, whose white space is single spaces between words. */
const TIDY = String.raw`[^{}@"\0- ]+(?: [^{}@"\0- ]+)${SOME}`

export interface Wishes {
  /** The lower-case names of the fields to capture. */
  wanted: ReadonlySet<string>
  /** Fields to stop at, even if they are wanted. All others are passed over. */
  stops: ReadonlySet<string>
  /** Tells for whom a template was made. */
  owner?: object
}

/**
 * Reads all the plain fields of an entry with one match. The entries of a file mostly have their
 * fields in one order, which a sample shows; a field out of that order costs another match.
 */
export class FieldTemplate extends Matcher {
  /**
   * The fields that it captures. For the one at index `i`, group `2i + 1` is its text if that is
   * tidy; if not, group `2i + 2` is its only part, with the delimiters.
   */
  readonly names: readonly string[]
  readonly owner: object | undefined

  static create(text: string, wishes: Wishes): FieldTemplate | undefined {
    return text.length < SHORTEST_FILE ? undefined : new FieldTemplate(text, wishes)
  }

  private constructor(text: string, wishes: Wishes) {
    const {order, prefersQuotes} = sample(text)
    const usual = order.filter((name) => !wishes.stops.has(name))
    super(patternFor(usual, prefersQuotes, wishes), text)
    this.names = usual.filter((name) => wishes.wanted.has(name))
    this.owner = wishes.owner
  }
}

/** It goes from where a field's name is due, to where another is or the entry ends. */
function patternFor(order: string[], prefersQuotes: boolean, {wanted, stops}: Wishes): RegExp {
  const tidy = prefersQuotes ? `"(${TIDY})"` : String.raw`\{(${TIDY})\}`
  let source = ''
  let others: string[] = []
  for (const name of order) {
    if (wanted.has(name)) {
      if (others.length > 0) source += skipping(`(?:${others.join('|')})`)
      source += `(?:${name}${EQUALS}(?:${tidy}|(${PART}))${FIELD_END})?`
      others = []
    } else others.push(name)
  }
  const known = [...wanted, ...stops].filter((name) => PLAIN_NAME.test(name))
  return new RegExp(source + skipping(`(?!(?:${known.join('|')})[ \\t=])${NAME}`), 'iy')
}

function skipping(name: string): string {
  return `(?:${name}${EQUALS}${VALUE}${FIELD_END})${SOME}`
}

/** The order of the fields in entries from all over the text, and how most values are delimited. */
function sample(text: string): {order: string[]; prefersQuotes: boolean} {
  const order: string[] = []
  let quotesLead = 0
  for (let count = 0; count < SAMPLES; count++) {
    const start = Math.floor((count * text.length) / SAMPLES)
    const [, entry = ''] = text.slice(start, start + 2 * SAMPLE_SIZE).split('\n@', 2)
    let place = 0
    for (const [, typed = '', opener] of entry.matchAll(FIELD_START)) {
      const name = typed.toLowerCase()
      if (!order.includes(name) && order.length < MOST_NAMES) order.splice(place, 0, name)
      place = Math.max(place, order.indexOf(name) + 1)
      quotesLead += opener === '"' ? 1 : -1
    }
  }
  return {order, prefersQuotes: quotesLead > 0}
}
