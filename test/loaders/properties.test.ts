import fc from 'fast-check'
import { encode } from 'fast-png'
import { LambentError } from 'lambent/core'
import { loadModel, type LoadedModel, type ModelSource } from 'lambent/loaders'
import { describe, expect, test } from 'vitest'
import * as fixtures from './fixtures.ts'

const { binaryStl, glb, gltf, join, trianglesOf, utf8, TRIANGLE } = fixtures
const SEED = 20_260_611

describe('a file reads back as written, however it is spelled', () => {
  // Sixty-fourths are exact both in six decimals and in 32 bits.
  const coordinate = fc.integer({ min: -64_000, max: 64_000 }).map((n) => n / 64)
  const triple = <Item>(item: fc.Arbitrary<Item>) => fc.array(item, { minLength: 3, maxLength: 3 })
  const triangles = fc.array(triple(triple(coordinate)), { minLength: 1, maxLength: 6 })
  const name = fc.constantFrom('Part', 'Left door', 'Tür #2', '部品', 'solid')
  const utf16 = (text: string) => Buffer.from(text, 'utf16le')
  const spelling = fc.record({
    gap: fc.constantFrom(' ', '\t', '   ', '\u00a0'),
    indent: fc.constantFrom('', '  ', '\t'),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r', ' \n\n', '\r\r\n'),
    hasFinalNewline: fc.boolean(),
    isUpperCase: fc.boolean(),
    mark: fc.constantFrom('.', ','),
    number: fc.constantFrom<(n: number) => string>(
      String,
      (n) => n.toFixed(25),
      (n) => n.toExponential(),
      (n) => n.toExponential(12).replace(/e(.)/, 'E$100'),
      (n) => (n < 0 ? '' : '+') + String(n).replace(/(^|-)0\./, '$1.'),
    ),
    encode: fc.constantFrom<(text: string) => Uint8Array>(
      utf8,
      (text) => utf8(`\ufeff${text}`),
      (text) => utf16(`\ufeff${text}`),
      (text) => utf16(`\ufeff${text}`).swap16(),
      (text) => utf16(text),
      (text) => utf16(text).swap16(),
      (text) => fixtures.bytesOf(Uint32Array.from(`\ufeff${text}`, (char) => char.codePointAt(0)!)),
    ),
  })
  type Spelling = typeof spelling extends fc.Arbitrary<infer Value> ? Value : never

  function write(lines: (string | number)[][], style: Spelling, continued = false) {
    const gap = continued ? ` \\${style.lineEnd.includes('\r') ? style.lineEnd : '\n'}` : style.gap
    const spell = (word: string | number, index: number) => {
      if (typeof word === 'number') return style.number(word).replace('.', style.mark)
      return index === 0 && style.isUpperCase ? word.toUpperCase() : word
    }
    const text = lines.map((words) => style.indent + words.map(spell).join(gap)).join(style.lineEnd)
    return style.encode(style.hasFinalNewline ? text + style.lineEnd : text)
  }

  async function expectModel(source: ModelSource, expected: number[][][], name: string) {
    const model = await loadModel(source)
    expect([trianglesOf(model), model.parts.map((part) => part.name), model.warnings]).toEqual([expected, [name], []])
  }

  const check = (property: fc.IAsyncProperty<never>) => fc.assert(property, { seed: SEED, numRuns: 100 })

  test('OBJ', () => {
    const suffix = fc.constantFrom('', '/1', '//1', '/1/1', '/-1/-1')
    const inputs = [triangles, name, spelling, suffix, fc.boolean(), fc.boolean()] as const
    return check(
      fc.asyncProperty(...inputs, (faces, name, style, suffix, isRelative, continued) => {
        const lines = faces.flatMap((corners, face) => [
          ...corners.map((corner) => ['v', ...corner]),
          ['f', ...[1, 2, 3].map((k) => `${isRelative ? k - 4 : face * 3 + k}${suffix}`)],
        ])
        const head = [['# f 1, 2.5'], ['o', name], ['vt', 0, 0.5], ['vn', 0, 0, 1]]
        return expectModel(write([...head, ...lines], style, continued), faces, name)
      }),
    )
  })

  test('text STL', () =>
    check(
      fc.asyncProperty(triangles, name, spelling, (faces, name, style) => {
        const facets = faces.flatMap((corners) => [
          ['facet normal', ...corners[0]],
          ['outer loop'],
          ...corners.map((corner) => ['vertex', ...corner]),
          ['endloop'],
          ['endfacet'],
        ])
        return expectModel(write([['solid', name], ...facets, ['endsolid', name]], style), faces, name)
      }),
    ))

  test('binary STL', () => {
    const header = fc.oneof(fc.uint8Array({ maxLength: 80 }), fc.constant(utf8('solid x'.padEnd(80))))
    return check(
      fc.asyncProperty(triangles, header, fc.uint8Array({ maxLength: 49 }), (faces, header, tail) =>
        expectModel(join(binaryStl(faces, header), tail), faces, ''),
      ),
    )
  })

  test('glTF and GLB', () =>
    check(
      fc.asyncProperty(triangles, name, spelling, async (faces, name, { encode, lineEnd }) => {
        const file = gltf([['VEC3', Float32Array.from(faces.flat(2))]], { nodes: [{ name, mesh: 0 }] })
        await expectModel(file.glb, faces, name)
        await expectModel(encode(file.text().replaceAll('\n', lineEnd)), faces, name)
      }),
    ))
})

test('any 32-bit number reads back exactly', () =>
  fc.assert(
    fc.asyncProperty(fc.float({ min: -(2 ** 127), max: 2 ** 127, noNaN: true }), async (n) => {
      const { parts } = await loadModel(`v ${n} ${n.toPrecision(9)} ${n.toExponential(40)}\n`)
      expect([...parts[0].geometry.positions]).toEqual([n + 0, n + 0, n + 0])
    }),
    { seed: SEED, numRuns: 300 },
  ))

describe('a damaged file gives a sound model or a LambentError', () => {
  const rich = gltf(
    [
      ['VEC3', Float32Array.from(TRIANGLE.flat()), { byteOffset: 0 }],
      ['SCALAR', Uint16Array.of(0, 1, 2)],
      ['VEC4', new Uint8Array(12).fill(200), { normalized: true }],
      [
        'VEC3',
        new Float32Array(9).fill(1),
        { sparse: { count: 1, indices: { bufferView: 1, componentType: 5123 }, values: { bufferView: 0 } } },
      ],
      ['MAT4', Float32Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1)],
      ['VEC4', new Uint8Array(12)],
      ['SCALAR', Float32Array.of(0, 1, 2)],
      ['VEC2', new Float32Array(6)],
      ['SCALAR', encode({ width: 1, height: 1, data: new Uint8Array(4) })],
    ],
    {
      scene: 0,
      extensionsUsed: ['KHR_materials_unlit'],
      extensionsRequired: ['KHR_mesh_quantization'],
      nodes: [
        { children: [1, 2], scale: [1, 2, 3] },
        { name: 'a', mesh: 0, rotation: [0, 0, 0, 1], skin: 0 },
        { mesh: 0, extensions: { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION: 0, ROTATION: 2, SCALE: 3 } } } },
      ],
      skins: [{ joints: [0], inverseBindMatrices: 4 }],
      meshes: [
        {
          weights: [0.5],
          primitives: [
            {
              attributes: { POSITION: 0, COLOR_0: 2, NORMAL: 3, TEXCOORD_0: 7, JOINTS_0: 5, WEIGHTS_0: 2 },
              targets: [{ POSITION: 3, NORMAL: 3 }],
              indices: 1,
              material: 0,
              mode: 4,
            },
          ],
        },
      ],
      animations: [
        {
          name: 'Turn',
          channels: [
            { sampler: 0, target: { node: 0, path: 'rotation' } },
            { sampler: 1, target: { node: 1, path: 'weights' } },
          ],
          samplers: [
            { input: 6, output: 2, interpolation: 'LINEAR' },
            { input: 6, output: 6 },
          ],
        },
      ],
      materials: [
        {
          alphaMode: 'MASK',
          alphaCutoff: 0.3,
          emissiveFactor: [1, 0, 0],
          emissiveTexture: { index: 0, extensions: { KHR_texture_transform: { rotation: 1, scale: [2, 2] } } },
          pbrMetallicRoughness: {
            baseColorFactor: [1, 0, 0, 1],
            baseColorTexture: { index: 0, texCoord: 0 },
            roughnessFactor: 0.5,
          },
        },
      ],
      textures: [{ source: 0, sampler: 0 }],
      samplers: [{ wrapS: 33071 }],
      images: [{ bufferView: 8 }],
    },
  )
  const obj = `${fixtures.CRATE_OBJ}v 1 1 1 1 0 0\nvn 0 1 0\nvn 1 0 0\ns 1\nf 1//1 -1//2 3//1 5//2 7//1\ng a\nf 1 2 3\nl 1 2 3\np 4\n`
  const mtl = utf8(`${fixtures.CRATE_MTL}Ks 1 1 1\nNs 10\nd 0.5\nTr 0.5\nmap_Kd a.png\n`)
  const runs = { seed: SEED, numRuns: 300 }

  async function expectSound(loading: Promise<LoadedModel>) {
    const outcome = await loading.catch((error) => error)
    if (!outcome.parts) return void expect(outcome).toBeInstanceOf(LambentError)
    const { parts, rig, animations } = outcome as LoadedModel
    const player = rig?.createPlayer(parts)
    player?.play({ animation: animations[0].name })
    player?.seek(0.5)
    for (const { geometry, material } of parts) {
      const { positions, normals, triangles, lines, buffers } = geometry
      expect([...positions, ...normals, ...material.surface().diffuse].every(Number.isFinite)).toBe(true)
      expect([...triangles, ...lines].every((index) => index < positions.length / 3)).toBe(true)
      expect([...(buffers.vertexColors ?? [])].every((channel) => channel >= 0 && channel <= 1)).toBe(true)
    }
  }

  const words = ['', '-', '0', '/', '\\\n', '\n', ' ', ',', '#', '"', '1e999', 'e38', '4294967295', 'nan', '\0'].map(
    utf8,
  )
  const insert = fc.oneof(fc.constantFrom(...words, Uint8Array.of(255, 255, 255, 127)), fc.uint8Array({ maxLength: 4 }))
  const edit = fc.record({
    at: fc.noBias(fc.nat(9999)),
    insert,
    remove: fc.constantFrom(null, null, 0, 1, 7, Infinity),
  })
  const damage = (bytes: Uint8Array) =>
    fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) =>
      edits.reduce((file, { at, insert, remove }) => {
        const start = at % (file.length + 1)
        return join(file.subarray(0, start), insert, file.subarray(start + (remove ?? insert.length)))
      }, bytes),
    )

  test.each([
    ['OBJ', utf8(obj)],
    ['text STL', utf8(fixtures.textStl([TRIANGLE, TRIANGLE]).repeat(2))],
    ['binary STL', binaryStl([TRIANGLE, TRIANGLE], utf8('solid COLOR=abcd'), [1, 2])],
    ['glTF', utf8(rich.text())],
    ['GLB', rich.glb],
    ['SVG', utf8(fixtures.LOGO_SVG.replace('H30', 'Q20 0 30 5A5 5 0 0 1 30 9'))],
  ])('bytes of %s', async (_, bytes) => {
    await loadModel(bytes)
    await fc.assert(
      fc.asyncProperty(damage(bytes), (file) => expectSound(loadModel(file, { resolve: () => mtl }))),
      runs,
    )
  })

  test('bytes of MTL, which never stop the model', () =>
    fc.assert(
      fc.asyncProperty(damage(mtl), async (library) => {
        expect((await loadModel(fixtures.CRATE_OBJ, { resolve: () => library })).parts).toHaveLength(2)
      }),
      runs,
    ))

  test("each value in a glTF's JSON, replaced by each kind of wrong one", async () => {
    const wrong = [undefined, null, -1, 1, 1.5, 2 ** 32, 1e300, 'x', true, [], [null], {}, { toString: 1 }]
    const json = structuredClone(rich.json)
    async function visit(holder: Record<string, unknown>) {
      for (const [key, value] of Object.entries(holder)) {
        for (holder[key] of wrong) await expectSound(loadModel(glb(json, rich.binary)))
        holder[key] = value
        if (typeof value === 'object') await visit(value as typeof holder)
      }
    }
    await visit(json)
  })
})
