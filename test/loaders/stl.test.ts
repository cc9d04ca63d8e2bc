import { loadModel } from 'lambent/loaders'
import { expect, test } from 'vitest'
import { binaryStl, join, textStl, TRIANGLE, trianglesOf, utf8 } from './fixtures.ts'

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
