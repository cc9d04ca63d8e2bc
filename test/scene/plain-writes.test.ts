import {
  box,
  CameraNode,
  Frame,
  Geometry,
  GroupNode,
  LightNode,
  MeshNode,
  ShaderMaterial,
  toPNG,
  toSVG,
  toText,
} from 'lambent/core'
import { expect, test, vi } from 'vitest'
import { mesh, sceneOf, unlit } from '../support/stage.ts'

const SIZE = { width: 200, height: 200 }
const TRIANGLE = { vertices: [-50, -50, 0, 50, -50, 0, 0, 50, 0], faces: [0, 1, 2] }

test.each([
  ['mesh', 'position', null],
  ['mesh', 'rotationOrder', 'xyz'],
  ['mesh', 'layer', NaN],
  ['mesh', 'geometry', 'box'],
  ['mesh', 'material', { color: 'red' }],
  ['scene', 'material', 'red'],
  ['light', 'type', 'spot'],
  ['light', 'scope', 'local'],
  ['light', 'intensity', -1],
  ['light', 'diffuse', [255, 0, 0]],
  ['light', 'ambient', null],
  ['camera', 'projection', 'ortho'],
  ['camera', 'fov', NaN],
  ['camera', 'fov', 180],
  ['camera', 'zoom', 0],
  ['camera', 'far', NaN],
  ['camera', 'horizon', -1],
  ['camera', 'fog', 'mist'],
  ['camera', 'target', [NaN, 0, 0]],
  ['camera', 'up', [0, 0, 0]],
  ['camera', 'yaw', NaN],
])('%s.%s = %j is refused by name, every frame, until it is put right', (element, prop, value) => {
  const nodes = {
    mesh: new MeshNode({ geometry: box() }),
    light: new LightNode(),
    camera: new CameraNode({ far: 900 }),
  }
  const scene = sceneOf(...Object.values(nodes))
  const node = { ...nodes, scene }[element]
  const [picture, right] = [toSVG(scene, SIZE), node[prop]]
  const frame = new Frame().update(scene, SIZE)
  node[prop] = value
  for (let i = 0; i < 2; i++) expect(() => frame.update(scene, SIZE)).toThrow(`<${element}> cannot take ${prop}={`)
  node[prop] = right
  expect(toSVG(scene, SIZE)).toBe(picture)
})

test('a bad edit of a geometry is refused every frame', () => {
  const node = mesh(box(), {})
  const [scene, frame] = [sceneOf(node), new Frame()]
  node.geometry.update((positions) => (positions[4] = NaN))
  for (let i = 0; i < 2; i++) expect(() => frame.update(scene, SIZE)).toThrow('positions[4] = NaN')
})

test('the wrong kind of thing as a scene, a child or a camera is refused by name', () => {
  const node = mesh(box(), {})
  expect(() => toPNG(node, SIZE)).toThrow('scene={a MeshNode}')
  expect(() => sceneOf(box())).toThrow('children={a Geometry}')
  expect(() => toSVG(sceneOf(), { ...SIZE, camera: node })).toThrow('camera={a MeshNode}')
})

test('a vertex shader that writes NaN is named, and a fragment shader may leave the glyph unset', () => {
  const draw = (options) => toText(sceneOf(mesh(box(), new ShaderMaterial(options))), { charset: '#' })
  expect(() => draw({ vertex: ({ position }) => position.fill(NaN) })).toThrow('<shader> cannot take vertex=')
  expect(draw({ fragment: (fragment) => (fragment.glyph = ''[0]) })).toContain('#')
})

test('hiding the group that holds the only light leaves the scene dark', () => {
  const lamp = new GroupNode({ visible: false }).add(new GroupNode().add(new LightNode()))
  expect(toSVG(sceneOf(lamp, mesh(TRIANGLE, {})), SIZE)).toContain('fill="#000000"')
})

test('edited colours are held to 0–1', () => {
  const node = mesh({ ...TRIANGLE, faceColors: ['red'] }, unlit('white'))
  node.geometry.updateColors(({ faceColors }) => faceColors!.set([1.5, -0.5, NaN, 2]))
  expect(toSVG(sceneOf(node), SIZE)).toMatch(/fill="#ff0000"\/>/)
  node.geometry.updateColors(({ faceColors }) => (faceColors![3] = -0.01))
  expect(toSVG(sceneOf(node), SIZE)).not.toContain('<path')
})

test('copying into the geometry of one empty mesh leaves the others empty', () => {
  new MeshNode().geometry.copy(box())
  expect(new MeshNode().geometry.positions).toHaveLength(0)
})

test('two views of a geometry with page colours each get their own, and do not wake each other', () => {
  const scene = sceneOf(mesh(new Geometry({ ...TRIANGLE, faceColors: ['var(--x)'] }), unlit('white')))
  const wake = vi.fn()
  scene.changes.subscribe(wake)
  for (const color of ['#ff0000', '#00ff00', '#ff0000']) {
    expect(toSVG(scene, { ...SIZE, theme: () => color })).toContain(color)
  }
  expect(wake).not.toHaveBeenCalled()
})
