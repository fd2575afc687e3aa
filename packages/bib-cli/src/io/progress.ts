import {printable} from 'bib-util'

const QUIET_MS = 1000
const REDRAW_MS = 100
const CLEAR_LINE = '\r\x1b[K'

export interface Progress {
  /** Shows how far `phase` has come. Cheap enough to call for every entry. */
  update(phase: string, done?: number, total?: number): void
  /** Erases the line. */
  clear(): void
}

interface Terminal {
  isTTY?: boolean
  write(text: string): unknown
}

/**
 * A status line that appears only on a terminal, once work has taken a second.
 * The work is synchronous, so no timer could draw it: the work itself calls `update`.
 */
export function createProgress(terminal: Terminal, now: () => number = Date.now): Progress {
  let nextDraw = now() + QUIET_MS
  let shown = false
  return {
    update(phase, done, total) {
      if (!terminal.isTTY || now() < nextDraw) return
      nextDraw = now() + REDRAW_MS
      shown = true
      const share = done !== undefined && total ? ` ${Math.floor((100 * done) / total)}%` : ''
      terminal.write(`${CLEAR_LINE}${printable(phase)}…${share}`)
    },
    clear() {
      if (shown) terminal.write(CLEAR_LINE)
      shown = false
    }
  }
}
