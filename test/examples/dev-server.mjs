// Runs a site's dev server on the loopback address.
import assert from 'node:assert/strict'
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {createServer} from 'node:net'
import {setTimeout as sleep} from 'node:timers/promises'

export const env = {
  ...process.env,
  ASTRO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1'
}

/** Only a failure waits this long. A first compile on a busy machine can take over a minute. */
const PATIENCE_MS = 240_000

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const {port} = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

/**
 * Starts `npm run dev` with the arguments in `site.dev`, and calls `work` with its `url` and with
 * `waitFor(route, wanted)`. That asks for a page until it holds some text, or passes a test.
 */
export async function withDevServer(site, work) {
  const port = await freePort()
  const url = `http://127.0.0.1:${port}`
  const args = ['run', 'dev', '--', '--port', port, ...site.dev]
  const server = spawn('npm', args, {cwd: site.folder, env, detached: true})
  const exited = once(server, 'exit')
  const log = []
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => log.push(text))

  async function waitFor(route, wanted) {
    const deadline = Date.now() + PATIENCE_MS
    while (Date.now() < deadline && server.exitCode === null) {
      // The server is down while it starts or restarts.
      const text = await fetch(url + route, {signal: AbortSignal.timeout(PATIENCE_MS / 2)})
        .then((response) => response.text())
        .catch(() => '')
      if (typeof wanted === 'function' ? wanted(text) : text.includes(wanted)) return text
      await sleep(500)
    }
    assert.fail(
      `${route} never showed ${wanted}\n${log
        .join('')
        .replace(/^.*GET .*\n/gm, '')
        .slice(-4000)}`
    )
  }

  try {
    return await work({url, waitFor})
  } finally {
    if (server.exitCode === null) process.kill(-server.pid, 'SIGKILL')
    await exited
  }
}
