import { hsl, rgb } from 'culori'
import { CameraNode, Frame, Geometry, GroupNode, LightNode, Material, MeshNode, Projector } from 'lambent/core'
import { expect, test } from 'vitest'
import { sceneOf, SIZE } from './scenes.ts'

/** A square around the origin that faces +z. */
const square = (material?, options = {}, extras = {}) =>
  new MeshNode({
    geometry: new Geometry({ vertices: [-9, -9, 0, 9, -9, 0, 9, 9, 0, -9, 9, 0], faces: [[0, 1, 2, 3]], ...extras }),
    material: material && new Material(material),
    ...options,
  })

function colors(...nodes) {
  const { color, count } = new Projector().project(new Frame().update(sceneOf(...nodes), SIZE))
  return [...color.subarray(0, count)].map((packed) => [...new Uint8Array(new Int32Array([packed]).buffer)])
}

const bytes = (red, green = red, blue = red, alpha = 1) =>
  [red, green, blue, alpha].map((value) => Math.round(value * 255))
/** At 3-4-5 from the origin, so that k is 0.8. */
const lamp = (options = {}) => new LightNode({ position: [30, 0, 40], ...options })

test.each([
  ['lambert', { ambient: [1, 0, 0], diffuse: [0.5, 1, 0] }, { ambient: [0.2, 0.2, 0.2] }, bytes(0.6, 0.8, 0)],
  ['intensity', { color: [1, 1, 1] }, { ambient: [0.4, 0, 0], intensity: 0.5 }, bytes(0.6, 0.4, 0.4)],
  ['clamping', {}, { intensity: 9 }, bytes(1)],
  ['a directional light', {}, { type: 'directional', direction: [0, -4, -3] }, bytes(0.6)],
  ['an ambient light', {}, { type: 'ambient', ambient: [0.2, 0.4, 0.6] }, bytes(0.2, 0.4, 0.6)],
  ['an ambient light with only an intensity', {}, { type: 'ambient', intensity: 0.4 }, bytes(0.4)],
  ['ambient shading', { shading: 'ambient' }, { ambient: [0.2, 0.2, 0.2] }, bytes(0.2)],
  ['unlit', { shading: 'unlit', color: [0.2, 0.4, 0.6, 0.5], opacity: 0.4 }, {}, bytes(0.2, 0.4, 0.6, 0.2)],
  // The eye is on the normal, so r·v is 0.8 too.
  [
    'phong',
    { shading: 'phong', color: [0.25, 0, 0], specular: 'white', shininess: 2 },
    {},
    bytes(0.2 + 0.64, 0.64, 0.64),
  ],
  [
    'metallic',
    { shading: 'phong', color: [0.25, 0, 0], specular: 'white', shininess: 2, metallic: true },
    {},
    bytes(0.36, 0, 0),
  ],
  ['a ramp', { ramp: (intensity) => [intensity, 1 - intensity, 0] }, { intensity: 0.5 }, bytes(0.4, 0.6, 0)],
  ['a light on the centroid', {}, { position: [0, 0, 0], ambient: [0.2, 0.2, 0.2] }, bytes(0.2)],
])('%s', (_, material, light, expected) => expect(colors(square(material), lamp(light))).toEqual([expected]))

test.each(['tomato', 'teal', '#cde'])('hsl shading of %s scales saturation and lightness', (color) => {
  const base = hsl(color)
  const { r, g, b } = rgb({ ...base, s: base.s * (0.25 + 0.75 * 0.8), l: base.l * (0.1 + 0.9 * 0.8) })
  expect(colors(square({ color, shading: 'hsl', minSaturation: 0.25, minLightness: 0.1 }), lamp())).toEqual([
    bytes(r, g, b),
  ])
})

test('a face colour multiplies the material, and is shown as it is without one', () => {
  const extras = { faceColors: [[0.5, 1, 0]] }
  expect(colors(square({ color: [1, 0.5, 1] }, {}, extras), lamp())).toEqual([bytes(0.4, 0.4, 0)])
  expect(colors(square(undefined, {}, extras), lamp())).toEqual([bytes(0.4, 0.8, 0)])
})

test('the back of a face, and a mirrored one, are lit on the side that is seen', () => {
  expect(colors(square({ side: 'double' }, { rotation: [0, Math.PI, 0] }), lamp())).toEqual([bytes(0.8)])
  expect(colors(square({}, { scale: [-1, 1, 1] }), lamp())).toEqual([bytes(0.8)])
})

test('normals stay square to a face under an uneven scale', () => {
  // Tipped by 45° and then squashed to 3/4 of its depth, the face slopes 3 in 4.
  const squashed = new GroupNode({ scale: [1, 1, 0.75] }).add(square({}, { rotation: [0, Math.PI / 4, 0] }))
  expect(colors(squashed, new LightNode({ type: 'directional' }))).toEqual([bytes(0.8)])
})

test('lights move and turn with their group, or with the camera', () => {
  const turned = new GroupNode({ rotation: [0, Math.acos(0.6), 0] })
  expect(colors(square({}), turned.add(new LightNode({ type: 'directional' })))).toEqual([bytes(0.6)])
  expect(
    colors(square({}), new CameraNode({ position: [400, 0, 300], target: [0, 0, 0] }).add(new LightNode())),
  ).toEqual([bytes(0.6)])
})

test('a scoped light reaches only its group, on top of the lights around it', () => {
  const inner = new GroupNode().add(square({}), lamp({ scope: 'group', diffuse: 'blue' }))
  const outer = new GroupNode().add(square({}), inner, lamp({ scope: 'group', diffuse: 'lime' }))
  expect(colors(square({}), outer, lamp({ diffuse: 'red' }))).toEqual([
    bytes(0.8, 0, 0),
    bytes(0.8, 0.8, 0),
    bytes(0.8),
  ])
})

test('the default rig lights a scene from any side, until it has a light, even one that is off', () => {
  for (const z of [400, -400]) {
    const [[red]] = colors(square({ side: 'double' }), new CameraNode({ position: [0, 0, z], target: [0, 0, 0] }))
    expect(red).toBeGreaterThan(128)
  }
  expect(colors(square({}), lamp({ visible: false }))).toEqual([bytes(0)])
})

test('fog is linear from its start to the horizon', () => {
  const camera = new CameraNode({ position: [0, 0, 300], fog: 'blue', fogStart: 100, horizon: 600 })
  expect(colors(square({ color: 'red', shading: 'unlit' }), camera)).toEqual([bytes(0.6, 0, 0.4)])
})
