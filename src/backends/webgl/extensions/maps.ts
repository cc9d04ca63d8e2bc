import type { Surface } from '../../../scene/surface.ts'
import type { Texture } from '../../../scene/texture.ts'
import type { Resources } from '../gpu/resources.ts'
import { uploadTexture } from '../gpu/textures.ts'
import { uniform, type Uniform } from '../shaders/uniform.ts'
import type { Extension } from './extension.ts'

const uniforms = {
  map: uniform('sampler2D'),
  /** The six numbers of `Texture.matrix`. */
  mapMatrix: uniform('vec4', 2),
  emissiveMap: uniform('sampler2D'),
  emissiveMatrix: uniform('vec4', 2),
}

const TINT = /* glsl */ `
  tint *= _lookUp(_map, _mapMatrix[0], _mapMatrix[1].xy);
`
const EMIT = /* glsl */ `
  _emissiveTint = _lookUp(_emissiveMap, _emissiveMatrix[0], _emissiveMatrix[1].xy).rgb;
`

/** A material's `map` and `emissiveMap`. It comes with the texture, and builds on `uvs` and `emission`. */
export const maps = ({ map, emissiveMap, alphaTest }: Surface): Extension => ({
  altersAlpha: map !== null && !map.image.opaque && alphaTest === 0,
  shader: {
    uniforms,
    shared: /* glsl */ `
      // At a face's edge, a pixel's centre may lie outside it, where a palette has another colour. This stays inside.
      centroid VARYING vec2 _vUvInside;
    `,
    atCorner: /* glsl */ `
      _vUvInside = _uv;
    `,
    fragment: /* glsl */ `
      // Gives straight RGBA. How much of the image a pixel covers is measured between centres, which are evenly spaced.
      vec4 _lookUp(sampler2D image, vec4 axes, vec2 origin) {
        mat2 toImage = mat2(axes);
        vec4 texel = textureGrad(image, toImage * _vUvInside + origin, toImage * dFdx(_vUv), toImage * dFdy(_vUv));
        return vec4(min(texel.rgb / max(texel.a, 1e-6), 1.), texel.a);
      }
    `,
    beforeLighting: (map ? TINT : '') + (emissiveMap ? EMIT : ''),
  },

  bind(_item, _frame, resources) {
    if (map) bindTexture(resources, map, 'map', uniforms.mapMatrix)
    if (emissiveMap) bindTexture(resources, emissiveMap, 'emissiveMap', uniforms.emissiveMatrix)
  },
})

function bindTexture(resources: Resources, texture: Texture, sampler: string, matrix: Uniform): void {
  resources.device.setSampler(sampler, uploadTexture(resources, texture))
  matrix.copy(texture.matrix)
}
