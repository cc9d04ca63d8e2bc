import { icosphere, LambentError } from 'lambent/core'
import { loadModel } from 'lambent/loaders'
import { expect, onTestFinished, test, vi } from 'vitest'
import { toGlb, withDraco, withMeshopt } from './compressed.ts'
import { trianglesOf } from './fixtures.ts'

const { positions, triangles } = icosphere({ radius: 2 })
/** Red above the equator, and blue elsewhere. */
const colors = Uint8Array.from(
  Array.from({ length: positions.length / 3 }, (_, at) =>
    positions[at * 3 + 1] > 0 ? [255, 0, 0, 255] : [0, 0, 255, 255],
  ).flat(),
)
const ball = { positions, colors, indices: Uint32Array.from(triangles) }

/** The encoders reorder triangles, and start each at any corner. */
const inOrder = (triangles: number[][][]) =>
  triangles
    .map((corners) =>
      corners
        .map((corner, at) => `${corner} > ${corners[(at + 1) % 3]}`)
        .sort()
        .join(' '),
    )
    .sort()

test.each([
  ['Draco', () => withDraco(ball)],
  ['sequential Draco', () => withDraco(ball, 'SEQUENTIAL')],
  ['meshopt', () => withMeshopt(ball)],
  ["meshopt under Khronos's name", () => withMeshopt(ball, 'KHR_meshopt_compression')],
])('gives back what was compressed with %s', async (_, compress) => {
  const model = await loadModel(toGlb(compress()))
  const original = trianglesOf({ parts: [{ geometry: { positions, triangles: ball.indices } }] } as never)
  expect(inOrder(trianglesOf(model))).toEqual(inOrder(original))
  const { positions: decoded, vertexColors } = model.parts[0].geometry.buffers
  for (let at = 0; at < decoded.length / 3; at++) expect(vertexColors![at * 4]).toBe(decoded[at * 3 + 1] > 0 ? 1 : 0)
  expect(model.warnings).toEqual([])
})

test.each([
  ['Draco', withDraco],
  ['meshopt', withMeshopt],
])('survives any damage to %s data, and names data that is cut short', async (name, compress) => {
  const { json, binary } = compress(ball)
  for (let at = 0; at < binary.length; at += at < 40 ? 1 : 37) {
    await loadModel(toGlb({ json, binary: binary.with(at, binary[at] ^ 0xff) })).catch((error) =>
      expect(error).toBeInstanceOf(LambentError),
    )
  }
  const cut = structuredClone(json)
  const [view] = cut.bufferViews
  ;(view.extensions?.EXT_meshopt_compression ?? view).byteLength = 30
  await expect(loadModel(toGlb({ json: cut, binary }))).rejects.toThrow(`its ${name} data is damaged`)
  expect((await loadModel(toGlb({ json, binary }))).parts).toHaveLength(1)
})

test('refuses counts past the limits before it decodes', async () => {
  const draco = withDraco(ball)
  draco.json.accessors[2].count = 3
  await expect(loadModel(toGlb(draco))).rejects.toThrow('more than its accessors count')
  const meshopt = withMeshopt(ball)
  meshopt.json.bufferViews[0].extensions.EXT_meshopt_compression.count = 1e8
  await expect(loadModel(toGlb(meshopt))).rejects.toThrow('bytes once decompressed')
})

test('says so where there is no WebAssembly', async () => {
  const file = toGlb(withDraco(ball))
  vi.stubGlobal('WebAssembly', undefined)
  onTestFinished(() => void vi.unstubAllGlobals())
  await expect(loadModel(file)).rejects.toThrow('needs WebAssembly, which is switched off')
})
