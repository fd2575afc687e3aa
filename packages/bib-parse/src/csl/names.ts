import {isRecord, scalar} from './item.js'
import {toTex} from './text.js'

/** CSL's list of names as BibTeX's; nothing when it is no such list. */
export function toNames(value: unknown): string | undefined {
  const names = [value].flat().map(toName)
  return names.includes(undefined) ? undefined : names.filter(Boolean).join(' and ')
}

function toName(name: unknown): string | undefined {
  if (!isRecord(name)) return typeof name === 'string' ? whole(toTex(name)) : undefined
  const part = (key: string): string => toTex(scalar(name[key]) ?? '')
  // Crossref has `name` for an organisation.
  const literal = part('literal') || part('name')
  const particle = part('non-dropping-particle')
  const family = (/[^’-]$/.test(particle) ? `${particle} ` : particle) + part('family')
  // A dropping particle is left out of citations, as the given names are.
  const given = withoutSeparators(`${part('given')} ${part('dropping-particle')}`.trim())
  const suffix = withoutSeparators(part('suffix'))
  if (literal || !family || !given) {
    const only = literal || family || given
    return only ? whole(only) : undefined
  }
  return [withoutSeparators(family), suffix, given].filter(Boolean).join(', ')
}

/** A name that is not split. pandoc writes BibTeX's "and others" as such a name. */
function whole(name: string): string {
  return name === '' || name === 'others' ? name : `{${name}}`
}

function withoutSeparators(part: string): string {
  return part.replace(/,|(?<![^ ])and(?![^ ])/gi, '{$&}')
}

/** Whether a name has a particle that stays with it in a citation, which BibLaTeX calls `useprefix`. */
export function hasFixedParticle(value: unknown): boolean {
  return [value]
    .flat()
    .some(
      (name) =>
        isRecord(name) &&
        (name['non-dropping-particle'] || /^\p{Ll}+ /u.test(scalar(name.family) ?? ''))
    )
}
