import type { Extension } from './extension.ts'

/** Gives each pixel the geometry's texture coordinates, for textures and for users' GLSL. */
export const uvs: Extension = {
  streams: [{ name: 'uv', size: 2, per: 'corner', read: (item) => item.uvs }],
  shader: {
    shared: /* glsl */ `
      VARYING vec2 _vUv;
    `,
    atCorner: /* glsl */ `
      _vUv = _uv;
    `,
  },
}
