import type {Root} from 'bib-parse'
import type {Position} from 'unist'
import {Directives} from './directives.js'
import {type Document, Project} from './project.js'
import type {ActiveRule, Problem} from './rule.js'

type Listener = (problem: Problem, place: Position | undefined) => void

interface Subject {
  project: Project
  document: Document
  directives: Directives
}

/** The projects of lists of files, shared by all the processors that are given the same list. */
const projects = new WeakMap<readonly Root[], Project>()

/** What the rules of one processor share. */
export class Session {
  readonly rules: ActiveRule[] = []
  /** Gives the trees of the files that are used together. */
  files: (() => readonly Root[]) | undefined
  /** Whether the rules are wanted only for their fixes. */
  isSilent = false
  onProgress: ((done: number, total: number) => void) | undefined
  private readonly subjects = new WeakMap<Root, Subject>()
  private readonly loneSubjects = new WeakMap<Root, Subject>()

  /** Runs a rule, and passes on each problem that no comment disables. */
  run(rule: ActiveRule, tree: Root, listener: Listener): void {
    if (this.isSilent) return
    check(rule, subjectOf(this.subjects, tree, this.files), listener)
    this.onProgress?.(this.rules.indexOf(rule) + 1, this.rules.length)
  }

  /** The same without the other files, which a fix never depends on. */
  runAlone(rule: ActiveRule, tree: Root, listener: Listener): void {
    check(rule, subjectOf(this.loneSubjects, tree, undefined), listener)
  }
}

function check(rule: ActiveRule, {project, document, directives}: Subject, listener: Listener) {
  const report = (problem: Problem) => {
    const place = 'type' in problem.place ? problem.place.position : problem.place
    if (!directives.disable(rule.definition.id, place)) listener(problem, place)
  }
  const {tree, entries} = document
  rule.definition.check({document, tree, entries, project, report}, rule.options)
}

function subjectOf(known: WeakMap<Root, Subject>, tree: Root, files: Session['files']): Subject {
  let subject = known.get(tree)
  if (!subject) {
    const project = projectWith(tree, files?.() ?? [])
    const document = project.documentOf(tree) as Document
    subject = {project, document, directives: new Directives(tree)}
    known.set(tree, subject)
  }
  return subject
}

/** The tree takes the place of the file with its path, or else comes last. */
function projectWith(tree: Root, files: readonly Root[]): Project {
  const shared = projects.get(files) ?? new Project(files)
  projects.set(files, shared)
  if (shared.documentOf(tree)) return shared
  const path = tree.data?.path
  const place = path === undefined ? -1 : files.findIndex((file) => file.data?.path === path)
  return new Project(place < 0 ? [...files, tree] : files.with(place, tree))
}

const sessions = new WeakMap<object, Session>()

export function sessionOf(processor: object): Session {
  const session = sessions.get(processor) ?? new Session()
  sessions.set(processor, session)
  return session
}
