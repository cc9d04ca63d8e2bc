import { boundsOf } from '../../../geometry/bounds.ts'
import type { Picture } from '../../../scene/picture.ts'
import { uploadImage } from '../gpu/images.ts'
import { TEXTURE } from '../gpu/resources.ts'
import { uniform } from '../shaders/uniform.ts'
import type { Extension } from './extension.ts'

const uniforms = {
  picture: uniform('sampler2D'),
  /** In the geometry's space: the picture's top left corner, and the way from there to the opposite one. */
  pictureCorner: uniform('vec2'),
  pictureSpan: uniform('vec2'),
}

/** A material's `picture`, stretched over its geometry's bounds. */
export const picture: Extension = {
  unlit: true,
  altersAlpha: true,
  shader: {
    uniforms,
    shared: /* glsl */ `
      VARYING vec2 _vInPicture;
    `,
    atCorner: /* glsl */ `
      _vInPicture = (local.xy - _pictureCorner) / _pictureSpan;
    `,
    beforeLighting: /* glsl */ `
      // Half a level sharper than usual, as most pictures are text.
      vec4 texel = texture(_picture, _vInPicture, -.5);
      tint *= vec4(texel.rgb / max(texel.a, 1e-6), texel.a);
    `,
  },

  bind({ surface, buffers }, _frame, resources) {
    const { device } = resources
    const source = surface.picture as Picture
    const texture = resources.get(TEXTURE, source)
    if (!texture.bytes) {
      const { gl } = device
      uploadImage(resources, texture, source.bitmap() ?? { width: 1, height: 1, data: new Uint8ClampedArray(4) })
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE)
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE)
    }
    device.setSampler('picture', texture.handle)
    const { min, max } = boundsOf(buffers)
    uniforms.pictureCorner.set(min[0], max[1])
    uniforms.pictureSpan.set(max[0] - min[0] || 1, min[1] - max[1] || 1)
  },
}
