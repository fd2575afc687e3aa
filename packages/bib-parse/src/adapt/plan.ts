import type {FileIndex} from '../database/file-index.js'
import type {FieldHead} from '../syntax/field-heads.js'
import {FieldTemplate} from '../syntax/field-template.js'
import {type Cleaner, cleanerFor} from './clean-value.js'
import type {StyleVocabulary} from './draft.js'
import {FIELD_MAPPINGS} from './field-mappings.js'

/** Fewer entries are read in less time than a template takes to make. */
const ENTRIES_BEFORE_TEMPLATE = 64

/** What to do with a field of some name, for one style. */
export interface Role {
  name: string
  /** Present when the style reads the field. */
  clean: Cleaner | undefined
  /** Its place in `FIELD_MAPPINGS`, or -1. */
  mapping: number
}

interface TemplateWithRoles {
  template: FieldTemplate
  /** Those of the fields that the template captures. */
  roles: Role[]
}

/** How one file's fields are read for one style, worked out once. */
export class Plan {
  private readonly style: StyleVocabulary
  private readonly text: string
  private readonly roles: Role[] = []
  private requests = 0
  private template: TemplateWithRoles | undefined = undefined

  constructor(style: StyleVocabulary, text: string) {
    this.style = style
    this.text = text
  }

  roleOf({id, lowerName}: FieldHead): Role {
    this.roles[id] ??= this.createRole(lowerName)
    return this.roles[id]
  }

  /** Gives nothing until it has been asked often enough for a template to pay. */
  requestTemplate(): TemplateWithRoles | undefined {
    if (++this.requests === ENTRIES_BEFORE_TEMPLATE) {
      const wanted = new Set([...this.style.fields, ...FIELD_MAPPINGS.map(([name]) => name)])
      const template = FieldTemplate.create(this.text, {wanted})
      this.template = template && {
        template,
        roles: template.names.map((name) => this.createRole(name))
      }
    }
    return this.template
  }

  private createRole(name: string): Role {
    return {
      name,
      clean: this.style.fields.has(name) || name === 'crossref' ? cleanerFor(name) : undefined,
      mapping: FIELD_MAPPINGS.findIndex(([mapped]) => mapped === name)
    }
  }
}

const plans = new WeakMap<StyleVocabulary, WeakMap<FileIndex, Plan>>()

export function planFor(style: StyleVocabulary, index: FileIndex): Plan {
  const known = plans.get(style)?.get(index)
  if (known) return known
  const plan = new Plan(style, index.file.text)
  plans.set(style, (plans.get(style) ?? new WeakMap()).set(index, plan))
  return plan
}

/** Adds a place in `FIELD_MAPPINGS` to those in `places`, which stay in order. */
export function noteMapping(places: number[], place: number): void {
  if (places.includes(place)) return
  let index = places.length
  for (; index > 0 && (places[index - 1] as number) > place; index--) {
    places[index] = places[index - 1] as number
  }
  places[index] = place
}
