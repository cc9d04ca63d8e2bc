import { invalidProp } from '../../../errors/lambent-error.ts'
import type { DrawItem } from '../../../pipeline/draw-item.ts'
import type { ShaderMaterial, Uniforms } from '../../../scene/shader-material.ts'
import type { Program } from '../gpu/program.ts'
import { uniform } from '../shaders/uniform.ts'
import { positionsVersionOf, type Stream } from '../streams.ts'
import type { Extension } from './extension.ts'
import { keepsAlpha } from './keeps-alpha.ts'

const uniforms = {
  /** Three rows of the matrix. */
  eyeToWorld: uniform('vec4', 3),
  /** In CSS pixels. */
  viewSize: uniform('vec2'),
  time: uniform('float'),
}

const varyings: Stream = {
  name: 'data',
  size: 4,
  per: 'vertex',
  read: (item) => item.varyings,
  version: positionsVersionOf,
}

const UV = /* glsl */ `_vUv`

/** Texture coordinates split vertices at their seams, so they are handed only to GLSL that names them. */
export const readsUv = (glsl?: string | null): boolean => /\buv\b/.test(glsl ?? '')

/** A `<shader>`'s `glsl`. */
export const userGlsl = (item: DrawItem, material: ShaderMaterial): Extension => ({
  altersAlpha: !keepsAlpha(material.glsl ?? ''),
  streams: item.varyings ? [varyings] : [],
  // Line numbers start again at the user's first line.
  userCode: `${declareUniforms(material.uniforms)}\n#line 1\n${material.glsl}`,
  shader: {
    uniforms,
    shared: /* glsl */ `
      VARYING vec3 _vPoint;
      VARYING vec4 _vData;
    `,
    fragment: /* glsl */ `
      struct Fragment { vec4 color; vec3 position, normal; vec2 uv; vec4 data; float x, y, time; };
      vec4 fragment(Fragment f);
    `,
    atCorner: /* glsl */ `
      _vPoint = point;
      _vData = vec4(${item.varyings ? '_data' : 0});
    `,
    afterLighting: /* glsl */ `
      mat3x4 toWorld = mat3x4(_eyeToWorld[0], _eyeToWorld[1], _eyeToWorld[2]);
      vec2 inView = gl_FragCoord.xy / _halfSize / 2. * _viewSize;
      Fragment given = Fragment(
        color, vec4(_vPoint, 1) * toWorld, vec4(normal, 0) * toWorld, vec2(${readsUv(material.glsl) ? UV : 0}), _vData,
        inView.x, _viewSize.y - inView.y, _time
      );
      color = clamp(fragment(given), 0., 1.);
    `,
  },

  bind(_item, { view, width, height, time }, { device }, program) {
    for (let i = 0; i < 12; i++) uniforms.eyeToWorld.setAt(i, view.eyeToWorld[(i % 4) * 4 + (i >> 2)])
    uniforms.viewSize.set(width, height)
    uniforms.time.set(time)
    sendUniforms(device.gl, program, material.uniforms)
  },
})

function declareUniforms(values: Uniforms): string {
  const declarations = Object.entries(values).map(([name, value]) => {
    const size = typeof value === 'number' ? 1 : value?.length
    if (/^[a-z]\w*$/i.test(name) && (typeof value === 'number' || (size > 1 && size < 5))) {
      return `uniform ${size > 1 ? `vec${size}` : 'float'} ${name};`
    }
    throw invalidProp('shader', `uniforms.${name}`, value, 'a GLSL name, with a number or a list of two to four')
  })
  return declarations.join('')
}

function sendUniforms(gl: WebGL2RenderingContext, program: Program, values: Uniforms): void {
  for (const name in values) {
    const value = values[name]
    const location = program.locate(name)
    if (typeof value === 'number') gl.uniform1f(location, value)
    else if (value.length > 3) gl.uniform4fv(location, value)
    else if (value.length > 2) gl.uniform3fv(location, value)
    else gl.uniform2fv(location, value)
  }
}
