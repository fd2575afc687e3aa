import type {Job, Outcome} from './protocol'

/** A newer job waits this long for the running one, which is cheaper than starting a worker. */
const PATIENCE_MS = 1500

/** The library's own limits stop a looping style well before this. */
const TIME_LIMIT_MS = 30_000

/** Runs jobs in a worker, one at a time, and reports only on the newest. */
export class Runner {
  readonly #report: (outcome: Outcome) => void
  #worker: Worker | undefined
  #waiting: Job | undefined
  /** Set while a job runs. */
  #deadline: number | undefined

  constructor(report: (outcome: Outcome) => void) {
    this.#report = report
  }

  run(job: Job): void {
    if (this.#deadline === undefined) {
      this.#start(job)
      return
    }
    if (!this.#waiting) this.#abandonIn(PATIENCE_MS)
    this.#waiting = job
  }

  #start(job: Job): void {
    this.#worker ??= this.#createWorker()
    this.#worker.postMessage(job)
    this.#abandonIn(TIME_LIMIT_MS)
  }

  #createWorker(): Worker {
    const worker = new Worker('worker.js', {type: 'module'})
    worker.onmessage = ({data}: MessageEvent<Outcome>) => this.#finish(data)
    worker.onerror = (event) => {
      event.preventDefault()
      this.#abandon(`The worker failed: ${event.message ?? 'it could not be loaded'}`)
    }
    return worker
  }

  #abandonIn(milliseconds: number): void {
    clearTimeout(this.#deadline)
    const reason = `Stopped after ${TIME_LIMIT_MS / 1000} seconds`
    this.#deadline = setTimeout(() => this.#abandon(reason), milliseconds)
  }

  #abandon(reason: string): void {
    this.#worker?.terminate()
    this.#worker = undefined
    this.#finish({problems: [{severity: 'error', reason}]})
  }

  #finish(outcome: Outcome): void {
    clearTimeout(this.#deadline)
    this.#deadline = undefined
    const next = this.#waiting
    this.#waiting = undefined
    if (next) this.#start(next)
    else this.#report(outcome)
  }
}
