import type { GLTF } from '@gltf-transform/core'
import { describeValue } from '../../../errors/lambent-error.ts'
import type { Texture, TextureOptions, Wrap } from '../../../scene/texture.ts'
import { readTexture } from '../../image/read-texture.ts'
import { decodeName, type Buffers } from '../buffers.ts'
import type { GltfJson } from '../gltf-json.ts'
import { nameOf } from '../place-meshes.ts'
import { TRANSFORM, type TextureUse } from './texture-use.ts'

const NEAREST = 9728
const WRAPS = new Map<unknown, Wrap>([
  [33071, 'clamp'],
  [33648, 'mirror'],
])
/** The extensions whose images cannot be decoded. */
const FOREIGN = Object.entries({ KHR_texture_basisu: 'KTX2', EXT_texture_avif: 'AVIF', MSFT_texture_dds: 'DDS' })

/** A texture, or else a warning. With `opaque`, its alpha is ignored. */
export function loadTexture(json: GltfJson, buffers: Buffers, use: TextureUse, opaque: boolean) {
  return json.file.optional(`The texture at ${use.path}`, async (): Promise<Texture | undefined> => {
    const texture = json.entry('textures', use.index, `${use.path}.index`)
    const path = `textures[${use.index}]`
    const options = { ...readSampler(json, texture, path), ...readTransform(json, use), opaque }
    for (const source of sourcesOf(texture)) {
      const { content, label } = await findImage(json, buffers, source, `${path}.source`)
      const loaded = await readTexture(json.file, content, label, options)
      if (loaded) return loaded
    }
  })
}

/** The indices of the images to try, best first. */
function sourcesOf({ source, extensions }: GLTF.ITexture): unknown[] {
  const webp = (extensions?.EXT_texture_webp as GLTF.ITexture | undefined)?.source
  const sources = [webp, source].filter((index) => index !== undefined)
  if (sources.length) return sources
  const format = FOREIGN.find(([name]) => extensions?.[name])?.[1]
  throw new Error(format ? `it is ${format}, which cannot be decoded. Export PNG, JPEG or WebP` : 'it has no image')
}

async function findImage(json: GltfJson, buffers: Buffers, index: unknown, from: string) {
  const image = json.entry('images', index, from)
  const { uri, bufferView } = image
  const path = `images[${index}]`
  const label = nameOf(image) ? describeValue(nameOf(image)) : `at ${path}`
  if (typeof uri !== 'string') return { content: await buffers.readView(bufferView, `${path}.bufferView`), label }
  return /^data:/i.test(uri) ? { content: uri, label } : { content: decodeName(uri), label: describeValue(uri) }
}

function readSampler(json: GltfJson, { sampler }: GLTF.ITexture, path: string): TextureOptions {
  const { wrapS, wrapT, magFilter } = sampler === undefined ? {} : json.entry('samplers', sampler, `${path}.sampler`)
  return {
    wrap: [WRAPS.get(wrapS) ?? 'repeat', WRAPS.get(wrapT) ?? 'repeat'],
    filter: magFilter === NEAREST ? 'nearest' : 'smooth',
  }
}

/** glTF's coordinates run down from the image's top left, and ours up from its bottom left. */
function readTransform(json: GltfJson, { transform, path: owner }: TextureUse): TextureOptions {
  const path = `${owner}.extensions.${TRANSFORM}`
  const [left, top] = json.numbers(transform.offset, [0, 0], `${path}.offset`)
  const [across, down] = json.numbers(transform.scale, [1, 1], `${path}.scale`)
  const { rotation = 0 } = transform
  if (typeof rotation !== 'number') throw json.fault(`${path}.rotation`, rotation, 'a number')
  const offset = [left + Math.sin(rotation) * down, 1 - top - Math.cos(rotation) * down]
  return { repeat: [across, down], rotation: 0 - rotation, offset }
}
