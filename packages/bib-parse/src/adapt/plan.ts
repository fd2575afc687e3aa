import type {FieldHead, FieldHeads} from '../syntax/field-heads.js'
import {type Cleaner, cleanerFor} from './clean-value.js'
import type {StyleVocabulary} from './draft.js'
import {FIELD_MAPPINGS} from './field-mappings.js'

/** What to do with a field of some name, for one style. */
export interface Role {
  name: string
  /** Present when the style reads the field. */
  clean: Cleaner | undefined
  /** Its place in `FIELD_MAPPINGS`, or -1. */
  mapping: number
}

/** The roles of one file's fields for one style, each worked out once. */
export class Plan {
  private readonly style: StyleVocabulary
  private readonly roles: Role[] = []

  constructor(style: StyleVocabulary) {
    this.style = style
  }

  roleOf({id, lowerName: name}: FieldHead): Role {
    this.roles[id] ??= {
      name,
      clean: this.style.fields.has(name) || name === 'crossref' ? cleanerFor(name) : undefined,
      mapping: FIELD_MAPPINGS.findIndex(([mapped]) => mapped === name)
    }
    return this.roles[id]
  }
}

const plans = new WeakMap<StyleVocabulary, WeakMap<FieldHeads, Plan>>()

export function planFor(style: StyleVocabulary, heads: FieldHeads): Plan {
  const known = plans.get(style)?.get(heads)
  if (known) return known
  const plan = new Plan(style)
  plans.set(style, (plans.get(style) ?? new WeakMap()).set(heads, plan))
  return plan
}
