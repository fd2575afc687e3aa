// Serves a built site on the loopback address and looks at it in Chromium.
import assert from 'node:assert/strict'
import {once} from 'node:events'
import {existsSync, readFileSync, statSync} from 'node:fs'
import {createServer} from 'node:http'
import {delimiter, extname, join, normalize} from 'node:path'
import axe from 'axe-core'
import {chromium} from 'playwright-core'

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain',
  '.wasm': 'application/wasm'
}

function findChromium() {
  const found =
    process.env.CHROMIUM ??
    process.env.PATH.split(delimiter)
      .map((folder) => join(folder, 'chromium'))
      .find(existsSync)
  if (!found) throw new Error('Put chromium on PATH, or its path in CHROMIUM')
  return found
}

export function launchChromium() {
  return chromium.launch({executablePath: findChromium(), args: ['--disable-quic']})
}

/** The file that a static server would send for `route`. */
export function findPage(folder, route) {
  const path = join(folder, normalize(route))
  return [path, `${path}.html`, join(path, 'index.html')].find((candidate) =>
    statSync(candidate, {throwIfNoEntry: false})?.isFile()
  )
}

function serve(folder) {
  const server = createServer((request, response) => {
    const file = findPage(folder, decodeURIComponent(request.url.split('?')[0]))
    if (!file) return response.writeHead(404).end()
    response.setHeader('content-type', TYPES[extname(file)] ?? 'application/octet-stream')
    response.end(readFileSync(file))
  })
  return server.listen(0, '127.0.0.1')
}

/**
 * Opens `path` of the site in `folder` and calls `work` with the Playwright page.
 * An uncaught error in the page, or one in its console, fails the check.
 * `options` are those of a browser context, and `expectedError`, a pattern for what may be logged.
 */
export async function browse(folder, path, work, {expectedError, ...options} = {}) {
  const server = serve(folder)
  await once(server, 'listening')
  const browser = await launchChromium()
  try {
    const page = await browser.newPage(options)
    const errors = []
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('console', (message) => {
      const {url} = message.location()
      if (expectedError?.test(message.text())) return
      // Chromium asks for an icon that no page names.
      if (message.type() === 'error' && !url.endsWith('/favicon.ico')) {
        errors.push(`${message.text()} (${url})`)
      }
    })
    await page.goto(`http://127.0.0.1:${server.address().port}${path}`)
    await work(page)
    assert.deepEqual(errors, [])
  } finally {
    await browser.close()
    server.close()
  }
}

/** Clicks the page's first citation, then its entry's first link back. */
export async function followCitationAndBack(page) {
  const citation = page.locator('.citation a[role="doc-biblioref"]').first()
  const [id, entry] = [await citation.getAttribute('id'), await citation.getAttribute('href')]
  await citation.click()
  await page.waitForURL((url) => url.hash === entry)
  await page
    .locator(`li[id="${entry.slice(1)}"] .bib-backref`)
    .first()
    .click()
  await page.waitForURL((url) => url.hash === `#${id}`)
}

export async function assertAccessible(page) {
  await page.evaluate(axe.source)
  const {violations} = await page.evaluate(() => globalThis.axe.run())
  assert.deepEqual(
    violations.map(({id, nodes}) => `${id}: ${nodes[0].html}`),
    []
  )
}
