import type { Texture, Wrap } from '../../../scene/texture.ts'
import { uploadImage } from './images.ts'
import { TEXTURE, type Resources } from './resources.ts'

const WRAPS = { repeat: 'REPEAT', clamp: 'CLAMP_TO_EDGE', mirror: 'MIRRORED_REPEAT' } as const
const WRAP_NAMES = /* @__PURE__ */ Object.keys(WRAPS) as Wrap[]

/** As many looks along a slanting pixel as the other backends take. */
const ANISOTROPY = 4

/** The GPU's copy of a texture. Those that differ only in where the image lies share one, so scrolling uploads nothing. */
export function uploadTexture(resources: Resources, { image, wrap, filter }: Texture): WebGLTexture {
  const sampling = WRAP_NAMES.indexOf(wrap[0]) * 6 + WRAP_NAMES.indexOf(wrap[1]) * 2 + Number(filter === 'nearest')
  const texture = resources.get(TEXTURE, image, sampling)
  if (texture.bytes) return texture.handle
  const { gl } = resources.device
  uploadImage(resources, texture, image)
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl[WRAPS[wrap[0]]])
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl[WRAPS[wrap[1]]])
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filter === 'nearest' ? gl.NEAREST : gl.LINEAR)
  // On Direct3D, an anisotropic texture is always enlarged smoothly.
  const anisotropic = filter === 'smooth' && gl.getExtension('EXT_texture_filter_anisotropic')
  if (anisotropic) {
    const most = gl.getParameter(anisotropic.MAX_TEXTURE_MAX_ANISOTROPY_EXT) as number
    gl.texParameterf(gl.TEXTURE_2D, anisotropic.TEXTURE_MAX_ANISOTROPY_EXT, Math.min(ANISOTROPY, most))
  }
  return texture.handle
}
