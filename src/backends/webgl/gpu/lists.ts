import { DeviceFailure } from './device-failure.ts'
import { repack, type Packing } from './repack.ts'
import { TEXTURE, type Resources } from './resources.ts'

export const PAIRS: Packing = { size: 2 }
export const TRIPLES: Packing = { size: 3 }
export const QUADRUPLES: Packing = { size: 4 }

/**
 * The texture from which a shader can `_fetch` the vectors of a list, of which only the first `length` numbers matter.
 * Triples are padded: Metal has no such format, and its WebGL would convert them row by row and wait for the GPU.
 */
export function uploadList(
  resources: Resources,
  list: Float32Array,
  packing: Packing,
  version = 0,
  length = list.length,
): WebGLTexture {
  const texture = resources.get(TEXTURE, list, packing)
  if (texture.version === version) return texture.handle
  const { device } = resources
  const { gl } = device
  const { size, stride = size } = packing
  const channels = size > 2 ? 4 : 2
  const width = 1 << device.rowBits
  const count = length / stride
  if (count > width * device.textureLimit)
    throw new DeviceFailure(`a list of ${count} entries does not fit in a texture`)
  const again = texture.bytes > 0
  device.edit(texture.handle)
  if (!again) {
    const room = Math.max(1, Math.ceil(list.length / stride))
    const height = Math.min(Math.ceil(room / width), device.textureLimit)
    gl.texStorage2D(gl.TEXTURE_2D, 1, size > 2 ? gl.RGBA32F : gl.RG32F, Math.min(room, width), height)
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST)
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST)
    resources.allocated(texture, room * channels * 4)
  }
  const data = repack(list, packing, undefined, count, channels, again)
  const format = size > 2 ? gl.RGBA : gl.RG
  const rows = Math.floor(count / width)
  const rest = count % width
  if (rows) gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, rows, format, gl.FLOAT, data, 0)
  if (rest) gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, rows, rest, 1, format, gl.FLOAT, data, rows * width * channels)
  texture.version = version
  return texture.handle
}
