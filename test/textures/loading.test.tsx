import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import jpeg from 'jpeg-js'
import { useTexture } from 'lambent'
import { cornerUvsOf } from 'lambent/core'
import { loadModel, loadTexture } from 'lambent/loaders'
import { renderToPNGAsync } from 'lambent/server'
import { describe, expect, onTestFinished, test } from 'vitest'
import { decodePng } from '../support/decode-png.ts'
import { BLACK, BLUE, GREEN, quadrants, RED, WHITE } from '../support/images.ts'
import { pngChunk, pngFile, webpFile } from './files.ts'

const SQUARES = pngFile(2, 2, [
  [...RED, ...GREEN],
  [...BLUE, ...WHITE],
])
const pixelsOf = async (source) => [...(await loadTexture(source)).image.data]

function folderOf(files: Record<string, string | Buffer>) {
  const folder = mkdtempSync(join(tmpdir(), 'lambent-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

describe('loadTexture', () => {
  const palette = [pngChunk('PLTE', [255, 0, 0, 0, 0, 255]), pngChunk('tRNS', [128])]

  test.each([
    ['RGB', { type: 2 }, [1, 2, 3, 4, 5, 6], [1, 2, 3, 255, 4, 5, 6, 255]],
    [
      'RGB with a clear colour',
      { type: 2, chunks: [pngChunk('tRNS', [0, 1, 0, 2, 0, 3])] },
      [1, 2, 3, 1, 2, 4],
      [1, 2, 3, 0, 1, 2, 4, 255],
    ],
    ['grey and alpha', { type: 4 }, [10, 20, 30, 40], [10, 10, 10, 20, 30, 30, 30, 40]],
    ['one bit', { type: 0, depth: 1 }, [0b01000000], [...BLACK, ...WHITE]],
    ['sixteen bits', { type: 0, depth: 16 }, [51, 51, 255, 255], [51, 51, 51, 255, ...WHITE]],
    ['a palette of four bits', { type: 3, depth: 4, chunks: palette }, [0x10], [...BLUE, 255, 0, 0, 128]],
  ])('reads a PNG in %s', async (_, format, row, expected) => {
    expect(await pixelsOf(pngFile(2, 1, [row], format))).toEqual(expected)
  })

  test('reads an interlaced PNG', async () => {
    // Of the seven passes, the first, the sixth and the seventh fall on an image this small.
    const file = pngFile(2, 2, [RED, GREEN, [...BLUE, ...WHITE]], { interlace: 1 })
    expect(await pixelsOf(file)).toEqual([...quadrants().data])
  })

  test('reads WebP', async () => {
    expect(await pixelsOf(webpFile(2, 1, [10, 20, 30, 40]))).toEqual([10, 20, 30, 40, 10, 20, 30, 40])
  })

  test.each([
    [1, RED],
    [3, WHITE],
    [6, BLUE],
    [8, GREEN],
  ])('reads a JPEG, and turns it as EXIF orientation %i asks', async (orientation, topLeft) => {
    const plain = jpeg.encode(quadrants(16), 100).data
    const tag = `\x01\x12\0\x03\0\0\0\x01\0${String.fromCharCode(orientation)}\0\0`
    const exif = Buffer.from(`\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01${tag}\0\0\0\0`, 'latin1')
    const pixels = await pixelsOf(Buffer.concat([plain.subarray(0, 2), exif, plain.subarray(2)]))
    topLeft.forEach((value, channel) => expect(Math.abs(pixels[channel] - value)).toBeLessThan(4))
  })

  test.each([
    ['too many pixels, from the header alone', pngFile(9000, 9000, []), /9,000 × 9,000 pixels.*8,192 × 8,192/],
    ['too long a side', pngFile(20_000, 1, []), /16,384 on a side/],
    ['too large a WebP', webpFile(16_000, 16_000, RED), /16,000 × 16,000/],
    ['more data than the header says', pngFile(1, 1, [Array(50_000).fill(0)]), /more pixels than its header/],
    ['a file that is cut short', SQUARES.subarray(0, -20), /cut short/],
    ['KTX2', Buffer.from('\xabKTX 20\xbb\r\n\x1a\n', 'latin1'), /KTX2.*PNG, JPEG or WebP/],
    ['an empty file', Buffer.alloc(0), /empty/],
    ['a missing file', 'no/such/wood.png', /wood\.png/],
  ])('refuses %s', (_, source, message) => expect(loadTexture(source)).rejects.toThrow(message))
})

test('useTexture suspends, and reads a file once whatever the options', async () => {
  const path = join(folderOf({ 'squares.png': SQUARES }), 'squares.png')
  const seen = new Set()
  function Card({ x, repeat }) {
    const map = useTexture(path, { filter: 'nearest', repeat })
    seen.add(map.image)
    return (
      <mesh
        position={[x, 0, 0]}
        geometry={<plane width={40} height={40} />}
        material={<material map={map} shading="unlit" />}
      />
    )
  }
  const cards = [<Card key="plain" x={-20} repeat={1} />, <Card key="mirrored" x={20} repeat={[-1, 1]} />]
  const { pixel } = decodePng(await renderToPNGAsync(cards, { width: 80, height: 40 }))
  expect([10, 30, 50, 70].map((x) => pixel(x, 10))).toEqual([RED, GREEN, GREEN, RED])
  expect(seen.size).toBe(1)
})

describe('map_Kd', () => {
  const OBJ = 'mtllib a.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nvt 0.5 0\nvt 0 0.25\nf 1/3 2/-2 3/1\n'
  const load = (statement, files = {}, obj = OBJ) =>
    loadModel(join(folderOf({ 'm/a.obj': obj, 'm/a.mtl': `newmtl m\nmap_Kd ${statement}\n`, ...files }), 'm/a.obj'))

  test('is read from a subfolder, with its options and the coordinates of each corner', async () => {
    const { parts, warnings } = await load('-s 2 3 1 -clamp on maps\\Old Wood.png', { 'm/maps/old wood.png': SQUARES })
    const { geometry, material } = parts[0]
    expect(warnings).toEqual([])
    expect(material.map).toBe(material.map.with({ repeat: [2, 3], wrap: 'clamp' }))
    expect([material.color, [...material.map.image.data]]).toEqual([[1, 1, 1], [...quadrants().data]])
    expect([...cornerUvsOf(geometry.buffers)]).toEqual([0, 0.25, 0.5, 0, 0, 0])
  })

  test.each([
    ['missing', 'a.png', {}, /"a.png" was skipped/],
    ['damaged', 'a.png', { 'm/a.png': SQUARES.subarray(0, 40) }, /"a.png" was skipped: it is cut short/],
    ["outside the model's folder", '../a.png', { 'a.png': SQUARES }, /outside the model's folder/],
    ['not named as an image', 'a.txt', { 'm/a.txt': SQUARES }, /does not end in .png/],
  ])('is a warning if it is %s', async (_, name, files, message) => {
    const { parts, warnings } = await load(name, files)
    expect([parts[0].material.map, warnings]).toEqual([null, [expect.stringMatching(message)]])
  })

  test('is a warning if resolve throws for it', async () => {
    const resolve = (name) => (name === 'a.mtl' ? 'newmtl m\nmap_Kd a.png\n' : Promise.reject(new Error('not dropped')))
    expect((await loadModel(OBJ, { resolve })).warnings).toEqual([expect.stringMatching(/"a.png".*not dropped/)])
  })
})
