import { loadModel } from 'lambent/loaders'
import { expect, test } from 'vitest'
import { binaryStl, bytesOf, join, textStl, TRIANGLE, trianglesOf, utf8 } from './fixtures.ts'

const TEXT = textStl([TRIANGLE])

test.each([
  ['binary that starts with "solid"', binaryStl([TRIANGLE], utf8('solid part\nfacet normal'.padEnd(80)))],
  ['the same with trailing bytes', join(binaryStl([TRIANGLE], utf8('solid'.padEnd(80))), utf8('end of file\n'))],
  ['binary with a UTF-16 header', join(binaryStl([TRIANGLE], [0xff, 0xfe, 115, 0, 111, 0]), [1])],
  ['text with padding', `${TEXT}\0\0\x1a`],
  ['text with something after it', `${TEXT}Exported on Monday`],
  ['text with spaced keywords', TEXT.replaceAll('end', 'end ')],
  ['text with undefined normals', TEXT.replace('0 0 0', 'nan -1.#IND00 inf')],
  ['text on one line', utf8(TEXT.replaceAll('\n', ' '))],
  ['text with no normals', TEXT.replace(' normal 0 0 0', '')],
])('reads %s', async (_, source) => {
  expect(trianglesOf(await loadModel(source))).toEqual([TRIANGLE])
})

test('lights a facet by its winding, whatever its normal says, and shows both sides', async () => {
  const [{ geometry, material }] = (await loadModel(TEXT.replace('0 0 0', '0 0 -1'))).parts
  expect([...geometry.normals.subarray(0, 3)]).toEqual([0, 0, 1])
  expect(material.side).toBe('double')
})

test('makes a part of each solid', async () => {
  const { parts } = await loadModel(
    textStl([TRIANGLE], 'left wing') + textStl([]) + textStl([TRIANGLE, TRIANGLE], 'tail'),
  )
  expect(parts.map(({ name, geometry }) => `${name}: ${geometry.faceCount}`)).toEqual(['left wing: 1', 'tail: 2'])
})

test('drops the padding of a name', async () => {
  expect((await loadModel(textStl([TRIANGLE], 'wing\0'))).parts[0].name).toBe('wing')
})

test('reads facet colours in both conventions', async () => {
  const colors = async (header: Uint8Array, words: number[]) => [
    ...(await loadModel(binaryStl([TRIANGLE, TRIANGLE], header, words))).parts[0].geometry.buffers.faceColors!,
  ]
  expect(await colors(utf8(''), [0x801f, 0xfc00])).toEqual([0, 0, 1, 1, 1, 0, 0, 1])
  expect(await colors(join(utf8('COLOR='), [0, 255, 0, 255]), [0x001f, 0x8000])).toEqual([1, 0, 0, 1, 0, 1, 0, 1])
})

test('refuses every truncation', async () => {
  const binary = binaryStl([TRIANGLE, TRIANGLE], utf8('solid'))
  for (const [bytes, end] of [
    [binary, binary.length],
    [utf8(TEXT), TEXT.indexOf('endsolid') + 8],
  ] as const) {
    for (let length = 5; length < end; length++) {
      await expect(loadModel(bytes.subarray(0, length))).rejects.toThrow(/(byte|line) \d+: .*truncated/)
    }
  }
})

test('refuses a count that the file cannot back, a bad number and a fourth vertex', async () => {
  await expect(loadModel(binaryStl([TRIANGLE]).fill(255, 80, 84))).rejects.toThrow(/byte 134: .*4,294,967,295 tri/)
  for (const bad of [NaN, -Infinity]) {
    await expect(loadModel(binaryStl([TRIANGLE, TRIANGLE.with(2, [0, 0, bad])]))).rejects.toThrow(
      /byte 134: triangle 2/,
    )
  }
  await expect(loadModel(textStl([[...TRIANGLE, [1, 1, 1]]]))).rejects.toThrow(
    /line 7: "vertex" stands where "endloop"/,
  )
})

/** A file that has a small number where a binary STL has its count, and is longer than that many triangles. */
const longEnough = (start: ArrayLike<number>, body: ArrayLike<number> = new Uint8Array(400)) => {
  const head = new Uint8Array(84)
  head.set(start)
  head[80] = 2
  return join(head, body)
}

test.each([
  ['a Blender project', longEnough(utf8('BLENDER_v249REND'))],
  ['a Blender project', longEnough(utf8('BLENDER17-01v0500'))],
  ['a 3DS file', longEnough([0x4d, 0x4d, 228, 1, 0, 0, 2, 0, 10, 0, 0, 0, 3])],
  ['a 3DS file', longEnough([0x4d, 0x4d, 228, 1, 0, 0, 0x3d, 0x3d])],
  ['a MagicaVoxel VOX file', longEnough(utf8('VOX \x96\0\0\0MAIN'))],
  ['a BVH motion capture', utf8('\uFEFFHIERARCHY\r\nROOT Hips\r\n{')],
  ['an OFF file', utf8('# A triangle\nOFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n')],
  ['an OFF file', utf8('COFF 3 1 0\n')],
  ['in no format', longEnough([1, 2])],
  ['in no format', longEnough([1, 2], utf8('a list of names. '.repeat(30)))],
  ['in no format', longEnough([1, 2], bytesOf(Uint32Array.from({ length: 100 }, (_, i) => i)))],
  ['in no format', longEnough([1, 2], bytesOf(Float32Array.from({ length: 100 }, (_, i) => 9 * Math.sin(i * i))))],
])('refuses a file that is %s: %#', async (name, bytes) => {
  await expect(loadModel(bytes)).rejects.toThrow(`it is ${name}`)
})

test('reads triangles that are followed by much else, with a warning, whatever their header says', async () => {
  const model = await loadModel(join(binaryStl([TRIANGLE], utf8('MMD export')), new Uint8Array(200)))
  expect([trianglesOf(model), model.warnings]).toEqual([[TRIANGLE], [expect.stringContaining('200 bytes')]])
})
