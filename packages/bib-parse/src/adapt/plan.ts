import type {FileIndex} from '../database/file-index.js'
import type {FieldHead} from '../syntax/field-heads.js'
import {FieldTemplate} from '../syntax/field-template.js'
import {LINKING_FIELDS} from '../syntax/skim.js'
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
  /** Where its value goes, if so. */
  place: number
  /** Its place in `FIELD_MAPPINGS`, or -1. */
  mapping: number
}

/** How entries are read for one style, worked out once. */
export class Plan {
  readonly places: ReadonlyMap<string, number>
  readonly noValues: readonly undefined[]
  private readonly files = new WeakMap<FileIndex, FilePlan>()

  constructor({fields}: StyleVocabulary) {
    this.places = new Map(
      Array.from(new Set([...fields, 'crossref']), (name, place) => [name, place])
    )
    this.noValues = Array.from({length: this.places.size})
  }

  forFile(index: FileIndex): FilePlan {
    let plan = this.files.get(index)
    if (!plan) {
      plan = new FilePlan(this, index)
      this.files.set(index, plan)
    }
    return plan
  }

  roleOf(name: string): Role {
    const place = this.places.get(name) ?? -1
    const mapping = FIELD_MAPPINGS.findIndex(([mapped]) => mapped === name)
    return {name, clean: place < 0 ? undefined : cleanerFor(name), place, mapping}
  }

  createTemplate(text: string): FieldTemplate | undefined {
    const wanted = new Set([...this.places.keys(), ...FIELD_MAPPINGS.map(([name]) => name)])
    return FieldTemplate.create(text, {wanted, stops: LINKING_FIELDS, owner: this})
  }
}

/** The same for the entries of one file. */
export class FilePlan {
  /** The roles of the fields that the template captures. */
  templateRoles: Role[] = []
  private template: FieldTemplate | undefined = undefined
  private requests = 0
  private readonly headRoles: Role[] = []
  private readonly plan: Plan
  private readonly text: string

  constructor(plan: Plan, {file}: FileIndex) {
    this.plan = plan
    this.text = file.text
    if (file.template?.owner === plan) this.adopt(file.template)
  }

  roleOf({id, lowerName}: FieldHead): Role {
    this.headRoles[id] ??= this.plan.roleOf(lowerName)
    return this.headRoles[id]
  }

  /** Gives nothing until it has been asked often enough for a template to pay. */
  requestTemplate(): FieldTemplate | undefined {
    if (!this.template && ++this.requests === ENTRIES_BEFORE_TEMPLATE) {
      this.adopt(this.plan.createTemplate(this.text))
    }
    return this.template
  }

  private adopt(template: FieldTemplate | undefined): void {
    this.template = template
    this.templateRoles = template?.names.map((name) => this.plan.roleOf(name)) ?? []
  }
}

const plans = new WeakMap<StyleVocabulary, Plan>()

export function planFor(style: StyleVocabulary): Plan {
  let plan = plans.get(style)
  if (!plan) {
    plan = new Plan(style)
    plans.set(style, plan)
  }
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
