import { expect, test } from 'vitest'
import { CameraNode, GroupNode, LightNode, plane, ShaderMaterial, sphere, type MaterialOptions } from 'lambent/core'
import { mesh, sceneOf, unlit } from '../../support/stage.ts'
import { flag } from '../parity/material-scenes.ts'
import { BLACK, BLUE, expectColor, GREEN, open, RED } from './look.ts'

const QUAD = { vertices: [-50, -50, 0, 50, -50, 0, 50, 50, 0, -50, 50, 0], faces: [[0, 1, 2, 3]] }
const bytes = (...channels: number[]) => channels.map((channel) => channel * 255)

// The light meets the quad's centroid at a cosine of 0.8, and so does its reflection the line of sight.
test.each<[string, MaterialOptions, number[]]>([
  ['lambert', {}, [0.9, 0.45, 0]],
  ['ambient', { shading: 'ambient' }, [0.1, 0.05, 0]],
  ['unlit', { shading: 'unlit' }, [1, 0.5, 0]],
  ['phong', { shading: 'phong', specular: [0.5, 0.5, 0.5], shininess: 2 }, [1, 0.77, 0.32]],
  ['metallic', { shading: 'phong', specular: [0.5, 0.5, 0.5], shininess: 2, metallic: true }, [1, 0.61, 0]],
  ['hsl', { shading: 'hsl', minSaturation: 0, minLightness: 0 }, [0.72, 0.4, 0.08]],
  ['ramp', { ramp: (k) => [0, k, 1 - k] }, [0, 0.9, 0.1]],
])('%s shading gives a polygon one colour', (_, material, expected) => {
  const light = new LightNode({ position: [30, 0, 40], ambient: [0.1, 0.1, 0.1] })
  const at = open(sceneOf(light, mesh(QUAD, { color: [1, 0.5, 0], ...material }))).look()
  expectColor(at(-45, 40), bytes(...expected))
  expectColor(at(45, -40), bytes(...expected))
})

test('adds up 600 lights, and keeps scoped ones to their group', () => {
  const many = Array.from(
    { length: 600 },
    () => new LightNode({ type: 'directional', diffuse: '#f00', intensity: 0.001 }),
  )
  const group = new GroupNode({ position: [60, 0, 0] })
  group.add(new LightNode({ type: 'directional', diffuse: '#00f', scope: 'group' }), mesh(QUAD, {}))
  const at = open(sceneOf(...many, group, mesh(QUAD, {}, { position: [-60, 0, 0] }))).look()
  expectColor(at(-60, 0), [153, 0, 0])
  expectColor(at(60, 0), [153, 0, 255])
})

test('lights a smooth sphere at each pixel', () => {
  const ball = mesh(sphere({ radius: 80, segments: [48, 32] }), { smooth: true })
  const at = open(
    sceneOf(new CameraNode({ projection: 'orthographic' }), new LightNode({ type: 'directional' }), ball),
  ).look()
  for (const x of [0, 23, 41, 58, 67]) {
    const k = Math.sqrt(1 - ((x + 0.5) / 80) ** 2)
    expectColor(at(x, 0), bytes(k, k, k), 3)
  }
})

test('lights the side that is seen, mirrored or not', () => {
  const quad = mesh(QUAD, { color: '#f00' }, { scale: [-1, 1, 1] })
  const { look } = open(sceneOf(new LightNode({ type: 'directional' }), quad))
  expectColor(look()(0, 0), RED)
  quad.rotation[1] = Math.PI
  expectColor(look()(0, 0), BLACK)
  quad.material?.set({ side: 'back' })
  expectColor(look()(0, 0), RED)
})

test('blends vertex colours and their alpha, and follows an edit', () => {
  const quad = mesh({ ...QUAD, vertexColors: ['#f00', '#f000', '#f000', '#f00'] }, unlit('white'))
  const { look } = open(sceneOf(quad), { background: '#00f' })
  expectColor(look()(24.5, 0), bytes(0.255, 0, 0.745))
  quad.geometry.updateColors(({ vertexColors }) => vertexColors?.fill(1))
  expectColor(look()(24.5, 0), bytes(1, 1, 1))
})

test('fogs by the distance of the centroid, and leaves out what is past the horizon', () => {
  const camera = new CameraNode({ horizon: 280, fogStart: 80, fog: '#00f' })
  const { look } = open(
    sceneOf(
      camera,
      mesh(QUAD, unlit('#f00'), { scale: 2 }),
      mesh(QUAD, unlit('#0f0'), { position: [0, 0, -101], scale: 9 }),
    ),
  )
  expectColor(look()(90, 0), bytes(0.5, 0, 0.5))
  expectColor(look()(110, 0), BLACK)
})

test('shows a picture upright, with its alpha', () => {
  const at = open(sceneOf(mesh(QUAD, { picture: flag }))).look()
  expectColor(at(-25, 25), RED)
  expectColor(at(-25, -25), GREEN)
  expectColor(at(25, 0), [0, 0, 128])
})

test('runs GLSL for each pixel, with live uniforms and source', () => {
  const material = new ShaderMaterial({
    uniforms: { gain: 1, color: [0, 0, 1] },
    vertex: ({ position, varying }) => (varying[0] = position[1] / 100 + 0.5),
    glsl: 'vec4 fragment(Fragment f) { return vec4(step(130., f.x) * gain, f.data.x, color.z * f.time * f.normal.z * step(f.y, 90.), 1); }',
  })
  const { look } = open(sceneOf(mesh(QUAD, material)), { time: 0.5 })
  expectColor(look()(9, 24.5), bytes(0, 0.755, 0.5), 3)
  expectColor(look()(10, -25), bytes(1, 0.255, 0))
  material.uniforms.gain = 0.2
  expectColor(look()(10, -25), bytes(0.2, 0.255, 0))
  material.glsl = 'vec4 fragment(Fragment f) { return vec4(0, 0, step(20., f.position.y), 1); }'
  expectColor(look()(0, 20), BLUE)
  expectColor(look()(0, 19), BLACK)
})

test('runs a JavaScript fragment function at the corners of each mesh', () => {
  const material = new ShaderMaterial({
    fragment: ({ color, position }) => color.splice(0, 3, position[0] / 240 + 0.5, 0, 0),
  })
  const shape = plane({ width: 100, height: 100 })
  const at = open(sceneOf(...[-60, 60].map((x) => mesh(shape, material, { position: [x, 0, 0] })))).look()
  expectColor(at(-60, 10), bytes(0.25, 0, 0))
  expectColor(at(60, 10), bytes(0.75, 0, 0))
})

test('quotes numbered source when GLSL does not compile', () => {
  const glsl = 'vec4 fragment(Fragment f) {\n  return oops;\n}'
  expect(() => open(sceneOf(mesh(QUAD, new ShaderMaterial({ glsl }))))).toThrow(
    /<shader>[^]*0:2: 'oops'[^]*\n2: {3}return oops;\n3: }$/,
  )
})

test('refuses a uniform that GLSL has no type for', () => {
  const material = new ShaderMaterial({
    glsl: 'vec4 fragment(Fragment f) { return f.color; }',
    uniforms: { list: [1, 2, 3, 4, 5] },
  })
  expect(() => open(sceneOf(mesh(QUAD, material)))).toThrow('uniforms.list={[1, 2, 3, 4, 5]}')
})
