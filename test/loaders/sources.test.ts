import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { LambentError } from 'lambent/core'
import { loadModel } from 'lambent/loaders'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { CRATE_MTL, CRATE_OBJ, LOGO_SVG, TRIANGLE, TRIANGLE_OBJ, trianglesOf, utf8 } from './fixtures.ts'

const RED = [1, 0, 0]
const PAGE = '<!-- app --><!DOCTYPE html>\n<html><body><svg><path d="M0 0H1V1Z"/></svg></body></html>'

test.each([
  ['an ArrayBuffer', utf8(TRIANGLE_OBJ).buffer],
  ['a view into one', new DataView(utf8(`junk${TRIANGLE_OBJ}junk`).buffer, 4, TRIANGLE_OBJ.length)],
  ['a Blob', new Blob([TRIANGLE_OBJ])],
  ['a File with the wrong extension', new File([TRIANGLE_OBJ], 'a.GLB')],
  ['a Response', new Response(TRIANGLE_OBJ)],
  ['a data: URL', `data:text/plain,${encodeURIComponent(TRIANGLE_OBJ)}`],
  ['a base64 one', `data:;base64,${btoa(TRIANGLE_OBJ)}`],
])('reads %s', async (_, source) => {
  expect(trianglesOf(await loadModel(source))).toEqual([TRIANGLE])
})

test('makes a solid of an SVG file, in the encoding that it declares', async () => {
  const latin = `<?xml version="1.0" encoding="ISO-8859-1"?>${LOGO_SVG.replace('frame', 'décor')}`
  const { parts, warnings } = await loadModel(Buffer.from(latin, 'latin1'))
  const { min, max } = parts[0].geometry.bounds
  expect([parts[0].name, parts[0].material.color, warnings]).toEqual(['décor', [...RED, 1], []])
  expect([max[0] - min[0], max[1] - min[1], max[2] > min[2]]).toEqual([40, 20, true])
})

test.each([
  ['', /it is empty/],
  [PAGE, /line 1: it is an HTML page/],
  ['Not found\n', /line 1: it is text with no vertices/],
  ['{"error":"Not found"}', /it is JSON, but not glTF/],
  ['<?xml version="1.0"?><Error/>', /an XML document of <error>/],
  ['PK\x03\x04', /byte 0: it is a ZIP archive/],
  ['version https://git-lfs.github.com/spec/v1\n', /Git LFS pointer/],
  [LOGO_SVG.slice(0, -9), /not well-formed.*line 2/],
])('names the file and the cause for %j', async (text, cause) => {
  const error = await loadModel(new File([text], 'logo.glb')).catch((error) => error)
  expect(error).toBeInstanceOf(LambentError)
  expect(error.message).toMatch(/^Lambent: cannot load "logo.glb"/)
  expect(error.message).toMatch(cause)
})

test('refuses what is no source or option', async () => {
  await expect(loadModel(42 as never)).rejects.toThrow('cannot load 42: that is no source')
  await expect(loadModel(TRIANGLE_OBJ, { encoding: 'klingon' })).rejects.toThrow('encoding: "klingon"')
  await expect(loadModel(TRIANGLE_OBJ, { resolve: {} as never })).rejects.toThrow('resolve: {')
})

test("blames no option where there is no TextDecoder, as in Jest's jsdom", async () => {
  vi.stubGlobal('TextDecoder', undefined)
  onTestFinished(() => void vi.unstubAllGlobals())
  await expect(loadModel(Uint8Array.of(0xff, 0xfe, 0x76, 0))).rejects.toThrow(/TextDecoder is not/)
})

test.each([
  ['.\\paints\\a.mtl', 'paints/a.mtl'],
  ['paints/../a.mtl', 'a.mtl'],
  ['../../up/a.mtl', 'a.mtl'],
  ['paints/../../up/a.mtl', 'a.mtl'],
  ['/root/a.mtl', 'a.mtl'],
  ['C:\\Users\\me\\a.mtl', 'a.mtl'],
  ['\\\\server\\share\\a.mtl', 'a.mtl'],
  ['https://example.com/up/a.mtl', 'a.mtl'],
])('asks `resolve` for %s as %s', async (written, name) => {
  const asked: string[] = []
  await loadModel(`mtllib ${written}\n${TRIANGLE_OBJ}`, { resolve: (name) => void asked.push(name) })
  expect(asked).toEqual([name])
})

describe('files', () => {
  const root = mkdtempSync(join(tmpdir(), 'lambent-models-'))
  const write = (name: string, text: string) => (writeFileSync(join(root, name), text), join(root, name))
  beforeAll(() => void mkdirSync(join(root, 'inner')))
  afterAll(() => rmSync(root, { recursive: true }))

  test('reads a path or a file: URL, and finds its library in any letter case', async () => {
    const path = write('100% #1.OBJ', CRATE_OBJ)
    write('CRATE.MTL', CRATE_MTL)
    for (const source of [path, relative('.', path), pathToFileURL(path), pathToFileURL(path).href]) {
      expect((await loadModel(source)).parts[0].material.color).toEqual(RED)
    }
  })

  test('reads nothing outside the folder, and nothing in it but libraries', async () => {
    write('outer.mtl', CRATE_MTL)
    write('inner/notes.txt', CRATE_MTL)
    for (const name of ['../outer.mtl', '%2e%2e/outer.mtl', join(root, 'outer.mtl'), 'notes.txt']) {
      const { parts, warnings } = await loadModel(write('inner/a.obj', CRATE_OBJ.replace('crate.mtl', name)))
      expect(parts[0].material.color).not.toEqual(RED)
      expect(warnings).toEqual([expect.stringContaining('is missing')])
    }
  })

  test('refuses a missing file, a folder, and a file past the limit', async () => {
    await expect(loadModel(join(root, 'gone.obj'))).rejects.toThrow(/gone.obj": there is no file/)
    await expect(loadModel(root)).rejects.toThrow('is not a regular file')
    truncateSync(write('huge.stl', ''), 2 ** 29 + 1)
    await expect(loadModel(join(root, 'huge.stl'))).rejects.toThrow('more than 536,870,912 bytes')
  })
})

describe('HTTP', () => {
  const files: Record<string, string> = {
    '/v2/Crate.OBJ': CRATE_OBJ,
    '/v2/crate.mtl': CRATE_MTL,
    '/app/crate.obj': CRATE_OBJ,
    '/app/crate.mtl': PAGE,
  }
  let requests: string[] = []
  const server = createServer(({ url = '' }, response) => {
    const [path] = url.split('?')
    requests.push(url)
    if (path === '/latest') response.writeHead(302, { location: '/v2/Crate.OBJ' }).end()
    else if (path === '/huge') response.writeHead(200, { 'content-length': 2 ** 30 }).write('v')
    else if (path === '/cut') response.writeHead(200, { 'content-length': 99 }).write('v', () => response.destroy())
    else response.writeHead(files[path] ? 200 : 404).end(files[path])
  })
  const at = (path: string) => `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`
  beforeAll(() => new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve)))
  beforeEach(() => void (requests = []))
  afterAll(() => void server.close().closeAllConnections())

  test('finds a library next to where a redirect leads, and does not pass the query on', async () => {
    expect((await loadModel(at('/latest?from=a/b.stl#top'))).parts[0].material.color).toEqual(RED)
    expect(requests).toEqual(['/latest?from=a/b.stl', '/v2/Crate.OBJ', '/v2/crate.mtl'])
  })

  test("takes a dev server's page for a missing library", async () => {
    expect((await loadModel(at('/app/crate.obj'))).warnings).toEqual([expect.stringMatching(/crate.mtl.*HTML page/)])
  })

  test('names an HTTP error without the query, a broken download and a length past the limit', async () => {
    await expect(loadModel(at('/gone.glb?key=secret'))).rejects.toThrow('/gone.glb?…": the server answered HTTP 404')
    await expect(loadModel(at('/cut'))).rejects.toThrow(/\/cut": the download broke off at byte/)
    await expect(loadModel(at('/huge'))).rejects.toThrow('more than 536,870,912 bytes')
  })

  test("rejects with its signal's reason", async () => {
    await expect(loadModel(at('/latest'), { signal: AbortSignal.abort('enough') })).rejects.toBe('enough')
  })
})
