import { decode, encode } from 'fast-png'
import { Model } from 'lambent'
import { loadModel } from 'lambent/loaders'
import { renderToPNGAsync } from 'lambent/server'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { gltf, type Data } from './fixtures.ts'

const INKS = { r: [255, 0, 0], g: [0, 255, 0], b: [0, 0, 255], w: [255, 255, 255], k: [0, 0, 0], y: [255, 255, 0] }

/** Red and green above blue and white, in squares of 16 pixels. The green has this alpha. */
function quarters(alpha = 255) {
  const data = Array.from({ length: 32 * 32 }, (_, at) => {
    const quarter = (at >> 9) * 2 + ((at >> 4) & 1)
    return [...INKS['rgbw'[quarter]], quarter === 1 ? alpha : 255]
  })
  return encode({ width: 32, height: 32, data: Uint8Array.from(data.flat()) })
}

const dataUrl = (bytes: Uint8Array) => `data:image/png;base64,${Buffer.from(bytes).toString('base64')}`
const textured = (info = {}) => ({ pbrMetallicRoughness: { baseColorTexture: { index: 0, ...info } } })

/** A square that faces +z. Its first coordinates show the image upright, and its second mirrored. */
function square(material: object, fields = {}, more: Data[] = [], attributes = {}) {
  const primitive = { attributes: { POSITION: 0, TEXCOORD_0: 1, TEXCOORD_1: 2, ...attributes }, mode: 5, material: 0 }
  return gltf(
    [
      ['VEC3', Float32Array.of(0, 1, 0, 0, 0, 0, 1, 1, 0, 1, 0, 0)],
      ['VEC2', Float32Array.of(0, 0, 0, 1, 1, 0, 1, 1)],
      ['VEC2', Uint8Array.of(255, 0, 255, 255, 0, 0, 0, 255), { normalized: true }],
      ...more,
    ],
    {
      meshes: [{ primitives: [primitive] }],
      materials: [material],
      textures: [{ source: 0 }],
      images: [{ uri: dataUrl(quarters()) }],
      ...fields,
    },
  )
}

/** The picture as rows of `INKS`, read at the middles of a grid, with a dot where it is clear. */
async function draw(src, cells = 2, intensity = 1) {
  const scene = (
    <>
      <camera projection="orthographic" position={[0, 0, 400]} />
      <light type="ambient" intensity={intensity} />
      <Model src={src} fit={64} />
    </>
  )
  const { data, channels } = decode(await renderToPNGAsync(scene, { width: 64, height: 64 }))
  const middles = Array.from({ length: cells }, (_, cell) => ((cell + 0.5) * 64) / cells)
  function inkAt(x: number, y: number) {
    const pixel = [...data.subarray((y * 64 + x) * channels)].slice(0, channels)
    if (pixel[3] === 0) return '.'
    const matches = (ink) => [...INKS[ink], 255].every((value, i) => Math.abs(value - (pixel[i] ?? 255)) < 4)
    return Object.keys(INKS).find(matches) ?? `(${pixel})`
  }
  return middles.map((y) => middles.map((x) => inkAt(x, y)).join('')).join(' ')
}

const materialOf = async (material: object) => (await loadModel(square(material).glb)).parts[0].material

describe('the base colour', () => {
  test('comes from an image in a data: URL or in a buffer', async () => {
    expect(await draw(square(textured()).glb)).toBe('rg bw')
    expect(await draw(square(textured(), { images: [{ bufferView: 3 }] }, [['SCALAR', quarters()]]).glb)).toBe('rg bw')
  })

  test('comes from an image in a subfolder', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'lambent-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    mkdirSync(join(folder, 'Textures'))
    writeFileSync(join(folder, 'Textures/color map.png'), quarters())
    writeFileSync(join(folder, 'a.glb'), square(textured(), { images: [{ uri: 'Textures/color%20map.png' }] }).glb)
    expect(await draw(join(folder, 'a.glb'))).toBe('rg bw')
  })

  test('is multiplied by its factor, and goes by the coordinates that it names', async () => {
    const pbrMetallicRoughness = { baseColorFactor: [1, 1, 0, 1], baseColorTexture: { index: 0, texCoord: 1 } }
    expect(await draw(square({ pbrMetallicRoughness }).glb)).toBe('gr yk')
  })

  test('may be the diffuse of the older kind of material', async () => {
    const older = { diffuseFactor: [1, 1, 0, 1], diffuseTexture: { index: 0 } }
    expect(await draw(square({ extensions: { KHR_materials_pbrSpecularGlossiness: older } }).glb)).toBe('rg ky')
  })

  // The place in the image is offset + [cos, sin; -sin, cos] × scale × uv.
  test.each([
    [{ offset: [0.5, 0] }, 'gr wb'],
    [{ offset: [0, 0.5], scale: [1, 0.5] }, 'bw bw'],
    [{ rotation: Math.PI / 2 }, 'br wg'],
    [{ rotation: Math.PI / 2, offset: [0.5, 1], scale: [1, 0.5] }, 'wg wg'],
    [{ texCoord: 1 }, 'gr wb'],
  ])('is transformed by %j', async (KHR_texture_transform, picture) => {
    expect(await draw(square(textured({ extensions: { KHR_texture_transform } })).glb)).toBe(picture)
  })

  test.each([
    [{}, 'rgrg bwbw rgrg bwbw'],
    [{ wrapS: 33071, wrapT: 33648 }, 'rggg bwww bwww rggg'],
  ])('wraps by the sampler %j', async (sampler, picture) => {
    const material = textured({ extensions: { KHR_texture_transform: { scale: [2, 2] } } })
    const fields = { textures: [{ source: 0, sampler: 0 }], samplers: [sampler] }
    expect(await draw(square(material, fields).glb, 4)).toBe(picture)
  })

  test('keeps the squares of pixel art if its sampler says so', async () => {
    const fields = { textures: [{ source: 0, sampler: 0 }], samplers: [{ magFilter: 9728 }] }
    expect((await loadModel(square(textured(), fields).glb)).parts[0].material.map?.filter).toBe('nearest')
  })

  test('prefers a WebP image, and falls back on the other', async () => {
    // One lossless yellow pixel.
    const images = (webp: string) => [{ uri: dataUrl(quarters()) }, { uri: `data:image/webp;base64,${webp}` }]
    const textures = [{ source: 0, extensions: { EXT_texture_webp: { source: 1 } } }]
    const fields = { textures, extensionsRequired: ['EXT_texture_webp'] }
    expect(
      await draw(
        square(textured(), { ...fields, images: images('UklGRhwAAABXRUJQVlA4TBAAAAAvAAAAAAfQ//5H/wMR0f8A') }).glb,
      ),
    ).toBe('yy yy')
    const { parts } = await loadModel(square(textured(), { ...fields, images: images('AAAA') }).glb)
    expect(parts[0].material.map?.image.width).toBe(32)
  })
})

describe('alpha', () => {
  test.each([
    [{}, 1, 'rg bw'],
    [{ alphaMode: 'MASK' }, 1, 'rg bw'],
    [{ alphaMode: 'MASK', alphaCutoff: 0.7 }, 1, 'r. bw'],
    [{ alphaMode: 'MASK' }, 0.8, 'r. bw'],
    [{ alphaMode: 'MASK' }, 0.4, '.. ..'],
    [{ alphaMode: 'MASK', alphaCutoff: 0 }, 0, 'rg bw'],
    [{ alphaMode: 'BLEND' }, 1, 'r(0,255,0,153) bw'],
  ])('of 0.6 in the image, under %j and a factor of %d', async (mode, alpha, picture) => {
    const pbrMetallicRoughness = { baseColorFactor: [1, 1, 1, alpha], baseColorTexture: { index: 0 } }
    const images = [{ uri: dataUrl(quarters(153)) }]
    expect(await draw(square({ ...mode, pbrMetallicRoughness }, { images }).glb)).toBe(picture)
  })

  test('of vertices cuts a MASK', async () => {
    const colors: Data = ['VEC4', Float32Array.from([1, 1, 0, 0].flatMap((alpha) => [1, 0, 0, alpha]))]
    expect(await draw(square({ alphaMode: 'MASK' }, {}, [colors], { COLOR_0: 3 }).glb)).toBe('r. r.')
  })

  test('stands in for transmission, and leaves the clearest glass visible', async () => {
    const glass = (transmissionFactor) =>
      materialOf({ extensions: { KHR_materials_transmission: { transmissionFactor } } })
    expect((await Promise.all([0, 0.5, 1].map(glass))).map(({ opacity }) => opacity)).toEqual([1, 0.625, 0.25])
  })
})

describe('emission', () => {
  test('shows in the dark, where its image says', async () => {
    expect(await draw(square({ emissiveFactor: [1, 1, 0] }).glb, 2, 0)).toBe('yy yy')
    const emissiveTexture = { index: 0, texCoord: 1 }
    expect(await draw(square({ emissiveFactor: [1, 1, 0], emissiveTexture }).glb, 2, 0)).toBe('gr yk')
    expect(await draw(square({ emissiveTexture }).glb, 2, 0)).toBe('kk kk')
  })

  test('is not dimmed by transmission', async () => {
    const extensions = { KHR_materials_transmission: { transmissionFactor: 1 } }
    expect(await draw(square({ emissiveFactor: [1, 1, 0], extensions }).glb, 2, 0)).toBe('yy yy')
  })

  test('that is too strong to show keeps its hue', async () => {
    const extensions = { KHR_materials_emissive_strength: { emissiveStrength: 10 } }
    const { emissive } = await materialOf({ emissiveFactor: [0.5, 0.107, 0], extensions })
    // Linear 0.214 is 0.5 in sRGB.
    expect(emissive).toEqual([1, expect.closeTo(0.5, 3), 0])
  })

  test('is left out with its image', async () => {
    const material = { ...textured(), emissiveFactor: [1, 1, 1], emissiveTexture: { index: 0, texCoord: 1 } }
    const { parts, warnings } = await loadModel(square(material).glb)
    expect(parts[0].material.emissive).toBe(null)
    expect(warnings).toEqual([expect.stringMatching(/emissiveTexture was skipped.*goes by TEXCOORD_0/)])
  })
})

function refuse(): never {
  throw new Error('not on the list')
}
const beside = { images: [{ uri: 'skin.png' }] }

test.each([
  ['is missing', beside, () => null, /"skin.png" was skipped: `resolve` returned nothing/],
  ['`resolve` throws for', beside, refuse, /"skin.png" was skipped: not on the list/],
  ['is damaged', { images: [{ uri: dataUrl(quarters().slice(0, 60)) }] }, undefined, /images\[0\] was skipped/],
  ['is KTX2', { textures: [{ extensions: { KHR_texture_basisu: { source: 0 } } }] }, undefined, /it is KTX2/],
  ['is not listed', { images: [] }, undefined, /textures\[0\].source: 0 stands where/],
])('an image that %s is a warning', async (_, fields, resolve, warning) => {
  const { parts, warnings } = await loadModel(square(textured(), fields).glb, { resolve })
  expect(parts[0].material.map).toBe(null)
  expect(warnings).toEqual([expect.stringMatching(warning)])
})

test('a texture without its coordinates is a warning', async () => {
  const { warnings } = await loadModel(square(textured({ texCoord: 2 })).glb)
  expect(warnings).toEqual([expect.stringMatching(/it has no TEXCOORD_2/)])
})

test('asks for an image once, and never for one that it does not draw', async () => {
  const asked: string[] = []
  const material = {
    ...textured(),
    emissiveFactor: [1, 1, 1],
    emissiveTexture: { index: 0 },
    normalTexture: { index: 1 },
  }
  const fields = { textures: [{ source: 0 }, { source: 1 }], images: [{ uri: '../skin.png' }, { uri: 'bumps.png' }] }
  await loadModel(square(material, fields).glb, { resolve: (name) => (asked.push(name), quarters()) })
  expect(asked).toEqual(['skin.png'])
})
