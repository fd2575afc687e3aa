import {databaseJob, largeDatabaseJob} from './database-jobs.js'
import {damagedStyleJob, programJob} from './program-jobs.js'
import {nameJob, stringJob, wrappingJob} from './text-jobs.js'

/** Each takes dice and a number of cases, and gives one job for BibTeX that holds them all. */
export const generators = {
  names: nameJob,
  strings: stringJob,
  wrapping: wrappingJob,
  databases: databaseJob,
  'large-databases': largeDatabaseJob,
  programs: programJob,
  styles: damagedStyleJob
}
