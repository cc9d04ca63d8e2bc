import { loadModel } from 'lambent/loaders'
import { describe, expect, test } from 'vitest'
import { areasOf, gltf, join, TRIANGLE, trianglesOf } from './fixtures.ts'

const POSITIONS = Float32Array.from(TRIANGLE.flat())
const drawing = (...primitives: object[]) => ({ meshes: [{ primitives }] })
const withFields = (fields: object) => loadModel(gltf(undefined, fields).glb)
const near = (numbers: number[]) => numbers.map((n) => expect.closeTo(n, 3))

test('reads GLB at any byte offset, embedded data and a side file', async () => {
  const { glb, text, binary } = gltf()
  const resolve = (name: string) => (name === 'my data.bin' ? binary : undefined)
  for (const source of [glb, join([0], glb).subarray(1), text(), text('my%20data.bin')]) {
    expect(trianglesOf(await loadModel(source, { resolve }))).toEqual([TRIANGLE])
  }
})

describe('nodes', () => {
  test('applies transforms from the root down, once for each use of a mesh', async () => {
    const quarterTurn = [0, 0, Math.SQRT1_2, Math.SQRT1_2]
    const model = await withFields({
      nodes: [
        { translation: [10, 0, 0], rotation: quarterTurn, children: [1, 2] },
        { name: 'Big', mesh: 0, scale: [2, 2, 2] },
        { name: 'Flat', mesh: 0, matrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 5, 1] },
        { name: 'In no scene', mesh: 0 },
      ],
    })
    expect(model.parts.map(({ name }) => name)).toEqual(['Big', 'Flat'])
    expect(trianglesOf(model).flat(2)).toEqual(near([10, 0, 0, 10, 4, 0, 4, 0, 0, 10, 0, 5, 10, 2, 5, 7, 0, 5]))
  })

  test('keeps a mirrored face facing the same way', async () => {
    expect(areasOf(await withFields({ nodes: [{ mesh: 0, scale: [-1, 1, 1] }] }))).toEqual([3])
  })

  test('keeps normals at right angles to a stretched surface', async () => {
    const normals = Float32Array.of(0.6, 0, 0.8, 0, 0, 1, 0, 0, 1)
    const fields = { nodes: [{ mesh: 0, scale: [0.75, 1, 1] }], ...drawing({ attributes: { POSITION: 0, NORMAL: 1 } }) }
    const { parts } = await loadModel(
      gltf(
        [
          ['VEC3', POSITIONS],
          ['VEC3', normals],
        ],
        fields,
      ).glb,
    )
    expect([...parts[0].geometry.normals.subarray(0, 3)]).toEqual(near([Math.SQRT1_2, 0, Math.SQRT1_2]))
    expect(parts[0].material.smooth).toBe(true)
  })
})

describe('a skinned mesh', () => {
  const scaling = (by: number) => [by, 0, 0, 0, 0, by, 0, 0, 0, 0, by, 0, 0, 0, 0, 1]
  const SKINNED = { POSITION: 0, JOINTS_0: 2, WEIGHTS_0: 3 }

  /** The first corner is on the first joint, the second on the other, and the third on both, with weights of 1 to 3. */
  async function cornersOf(inverseScale: number, firstJoint = {}, attributes: object = SKINNED, lastJoint = 1) {
    const nodes = [
      { scale: [0.25, 0.25, 0.25], children: [1, 2, 3] },
      firstJoint,
      {},
      { mesh: 0, skin: 0, translation: [4, 0, 0] },
    ]
    const { glb } = gltf(
      [
        ['VEC3', POSITIONS],
        ['MAT4', Float32Array.from([1, 2].flatMap(() => scaling(inverseScale)))],
        ['VEC4', Uint8Array.of(0, 0, 0, 0, 1, 0, 0, 0, 0, lastJoint, 0, 0)],
        ['VEC4', Uint8Array.of(255, 0, 0, 0, 255, 0, 0, 0, 60, 180, 0, 0), { normalized: true }],
      ],
      { nodes, skins: [{ joints: [1, 2], inverseBindMatrices: 1 }], ...drawing({ attributes }) },
    )
    return trianglesOf(await loadModel(glb))[0].flat()
  }

  test('ignores the transforms of its node and of those above it', async () => {
    expect(await cornersOf(4)).toEqual(near(TRIANGLE.flat()))
  })

  test('takes the scale that its inverse bind matrices hold, as quantised ones do', async () => {
    expect(await cornersOf(8)).toEqual(near(TRIANGLE.flat().map((value) => value * 2)))
  })

  test('stands as its joints were saved, by weights that are made to add up to 1', async () => {
    expect(await cornersOf(4, { translation: [0, 0, 16] })).toEqual(near([0, 0, 4, 2, 0, 0, 0, 3, 1]))
  })

  test('goes by its node if it has no weights', async () => {
    expect(await cornersOf(4, {}, { POSITION: 0 })).toEqual(near([1, 0, 0, 1.5, 0, 0, 1, 0.75, 0]))
  })

  test('is refused if it names a joint that the skin lacks', async () => {
    await expect(cornersOf(4, {}, SKINNED, 2)).rejects.toThrow(
      'JOINTS_0: 2 stands where the index of one of the 2 joints',
    )
  })
})

test("applies a mesh's default morph weights, or its node's", async () => {
  const lift = Float32Array.of(0, 0, 4, 0, 0, 0, 0, 0, 0)
  const primitives = [{ attributes: { POSITION: 0 }, targets: [{ POSITION: 1 }, { POSITION: 1 }] }]
  const fields = {
    meshes: [{ primitives, weights: [0.25, 0.5] }],
    nodes: [{ mesh: 0 }, { mesh: 0, weights: [0, -1] }],
    scenes: [{ nodes: [0, 1] }],
  }
  const model = await loadModel(
    gltf(
      [
        ['VEC3', POSITIONS],
        ['VEC3', lift],
      ],
      fields,
    ).glb,
  )
  expect(trianglesOf(model).map(([first]) => first[2])).toEqual([3, -4])
})

describe('GPU instances', () => {
  const instanced = (attributes: object) => ({
    extensionsRequired: ['EXT_mesh_gpu_instancing'],
    nodes: [{ name: 'Tree', mesh: 0, scale: [10, 10, 10], extensions: { EXT_mesh_gpu_instancing: { attributes } } }],
  })

  test('are each scaled, turned and moved, and then transformed by their node', async () => {
    const { glb } = gltf(
      [
        ['VEC3', POSITIONS],
        ['VEC3', Float32Array.of(1, 0, 0, 0, 0, 1)],
        ['VEC4', Int8Array.of(0, 0, 0, 127, 0, 0, 90, 90), { normalized: true }],
        ['VEC3', Float32Array.of(1, 1, 1, 2, 1, 1)],
      ],
      instanced({ TRANSLATION: 1, ROTATION: 2, SCALE: 3, _COLOR_0: 3 }),
    )
    const model = await loadModel(glb)
    expect(trianglesOf(model).flat(2)).toEqual(near([10, 0, 0, 30, 0, 0, 10, 30, 0, 0, 0, 10, 0, 40, 10, -30, 0, 10]))
    expect(model.parts.map(({ name }) => name)).toEqual(['Tree', 'Tree'])
    expect(model.warnings).toEqual([expect.stringContaining('_COLOR_0')])
  })

  test.each([
    [3, 100_001, 'more than 100,000 parts'],
    [3000, 10_001, 'more than 10,000,000 triangles'],
  ])('count towards the limits before any data is read: %i vertices, %i times', async (vertices, copies, message) => {
    const accessors = [vertices, copies].map((count) => ({ type: 'VEC3', componentType: 5126, bufferView: 0, count }))
    await expect(withFields({ ...instanced({ TRANSLATION: 1 }), accessors })).rejects.toThrow(message)
  })
})

test.each([
  ['points', 0, [], []],
  ['lines', 1, [0, 1, 2, 3], []],
  ['a line loop', 2, [0, 1, 1, 2, 2, 3, 3, 0], []],
  ['a line strip', 3, [0, 1, 1, 2, 2, 3], []],
  ['triangles', 4, [], [0, 1, 2]],
  ['a triangle strip', 5, [], [0, 1, 2, 1, 3, 2]],
  ['a triangle fan', 6, [], [0, 1, 2, 0, 2, 3]],
])('connects %s', async (_, mode, lines, triangles) => {
  const square = Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0)
  const { parts } = await loadModel(gltf([['VEC3', square]], drawing({ attributes: { POSITION: 0 }, mode })).glb)
  const [{ geometry }] = parts
  expect([[...geometry.lines], [...geometry.triangles], geometry.positions]).toEqual([lines, triangles, square])
})

test('reads quantised, interleaved, indexed data, and leaves unused vertices out', async () => {
  const padded = Int16Array.of(9, 9, 9, 7, 0, 0, 0, 7, 32767, 0, 0, 7, 0, -32768, 0, 7)
  const { json, binary } = gltf(
    [
      ['VEC3', padded, { count: 4, normalized: true }],
      ['SCALAR', Uint8Array.of(1, 2, 3)],
    ],
    {
      extensionsRequired: ['KHR_mesh_quantization'],
      ...drawing({ attributes: { POSITION: 0 }, indices: 1 }),
    },
  )
  Object.assign(json.bufferViews[0], { byteStride: 8 })
  const model = await loadModel(JSON.stringify({ ...json, buffers: [{ uri: 'a.bin' }] }), { resolve: () => binary })
  expect([...model.parts[0].geometry.positions]).toEqual([0, 0, 0, 1, 0, 0, 0, -1, 0])
})

test('applies sparse changes to an accessor that has an offset', async () => {
  const sparse = { count: 1, indices: { bufferView: 1, componentType: 5121 }, values: { bufferView: 2 } }
  const { glb } = gltf([
    ['VEC3', Float32Array.of(9, 9, 9, ...POSITIONS), { byteOffset: 12, count: 3, sparse }],
    ['SCALAR', Uint8Array.of(2)],
    ['VEC3', Float32Array.of(0, 7, 0)],
  ])
  expect(trianglesOf(await loadModel(glb))).toEqual([TRIANGLE.with(2, [0, 7, 0])])
})

describe('colours', () => {
  const paint = async (material: object) => {
    const colors = Uint8Array.of(255, 0, 55, 51, 0, 0, 0, 0, 0, 0, 0, 0)
    const fields = { materials: [material], ...drawing({ attributes: { POSITION: 0, COLOR_0: 1 }, material: 0 }) }
    return (
      await loadModel(
        gltf(
          [
            ['VEC3', POSITIONS],
            ['VEC4', colors, { normalized: true }],
          ],
          fields,
        ).glb,
      )
    ).parts[0]
  }
  const pbrMetallicRoughness = { baseColorFactor: [0.21404, 0.002, 1, 0.5] }

  test('turns linear values into sRGB, and ignores alpha unless it blends', async () => {
    const { material, geometry } = await paint({ pbrMetallicRoughness })
    expect([material.color, material.opacity, material.side]).toEqual([near([0.5, 0.02584, 1]), 1, 'front'])
    expect([...geometry.buffers.vertexColors!.subarray(0, 4)]).toEqual(near([1, 0, 128 / 255, 1]))
    const glass = await paint({ pbrMetallicRoughness, alphaMode: 'BLEND', doubleSided: true })
    expect([glass.material.opacity, glass.material.side]).toEqual([0.5, 'double'])
    expect(glass.geometry.buffers.vertexColors![3]).toBeCloseTo(0.2)
  })

  test.each([
    [{}, 'lambert'],
    [{ pbrMetallicRoughness: { roughnessFactor: 0.3 } }, 'phong'],
    [{ extensions: { KHR_materials_unlit: {} } }, 'unlit'],
  ])('shades %j as %s', async (material, shading) => {
    expect((await paint(material)).material.shading).toBe(shading)
  })
})

const accessor = (fields: object) => ({ accessors: [{ type: 'VEC3', componentType: 5126, count: 3, ...fields }] })

test.each([
  [{ extensionsRequired: ['ACME_voxels'] }, /the extension "ACME_voxels", which is not supported/],
  [{ asset: { version: '1.0' } }, /at asset.version: "1.0"/],
  [{ nodes: [{ mesh: 0, children: [0] }] }, /at nodes\[0\]: this node is its own ancestor/],
  [{ nodes: [{ mesh: 3 }] }, /at nodes\[0\].mesh: 3 stands where the index of one of the 1 meshes/],
  [accessor({ bufferView: 0, count: 6 }), /at accessors\[0\]: it counts 6 items, more than bufferViews\[0\] holds/],
  [accessor({ count: 9_000_000 }), /9,000,000 items, but has no data/],
  [accessor({ bufferView: 0, count: 4e9 }), /more than 10,000,000 triangles/],
  [{ bufferViews: [{ buffer: 0, byteLength: 1e9 }] }, /at bufferViews\[0\]: .*truncated/],
  [{ buffers: [{ uri: 'gone.bin' }] }, /at buffers\[0\]: the buffer "gone.bin" is missing/],
])('refuses %j', async (fields, message) => {
  await expect(withFields(fields)).rejects.toThrow(message)
})

test('refuses nodes that multiply a mesh past the limit, before it reads any data', async () => {
  const nodes = Array.from({ length: 101 }, () => ({ mesh: 0 }))
  const fields = { nodes, scenes: undefined, ...accessor({ bufferView: 0, count: 300_000 }) }
  await expect(withFields(fields)).rejects.toThrow(/at nodes\[100\]: it has more than 10,000,000 triangles/)
})

test('refuses every truncation, with its place', async () => {
  const { glb, text } = gltf()
  for (let length = 4; length < glb.length; length++) {
    await expect(loadModel(glb.subarray(0, length))).rejects.toThrow(`byte ${length}: it is truncated`)
  }
  await expect(loadModel(text().split('\n').slice(0, 3).join('\n'))).rejects.toThrow('line 3: its JSON is truncated')
})

test('names the line of a syntax error', async () => {
  for (const fault of ['NaN', '1,,']) {
    const text = `{\n"asset": { "version": "2.0" },\n"scene":\n${fault}\n, "scenes": [{ "nodes": [] }]}`
    await expect(loadModel(text)).rejects.toThrow('line 4: its JSON is malformed')
  }
})
