import type {Block} from '../language/model.js'
import type {Origin} from '../machine/log.js'

/** An entry as a style sees it. */
export interface Entry {
  /** As it was cited, or else as the database spells it. */
  key: string
  /** The style's function for its type, if there is one. */
  handler: Block | undefined
  /** What `type$` gives: the name of that function. */
  type: string
  /** None is white space alone. */
  fields: (string | undefined)[]
  variables: (number | string)[]
  /** What the latest `SORT` compared. */
  sortKey: string
  /** Its place in the order of citation, which decides between equal sort keys. */
  rank: number
  origin: () => Origin
}
