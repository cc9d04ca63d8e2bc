import {
  box,
  CameraNode,
  GroupNode,
  icosphere,
  LightNode,
  plane,
  ShaderMaterial,
  sphere,
  type MaterialOptions,
  type Picture,
  type Scene,
} from 'lambent/core'
import { mesh, sceneOf, unlit } from '../../support/stage.ts'

const lamps = () => [
  new LightNode({ position: [120, 120, 200], ambient: '#223' }),
  new LightNode({ type: 'directional', direction: [1, 0.3, -0.3], diffuse: '#36a' }),
]
const ball = (material: MaterialOptions) => () =>
  sceneOf(
    ...lamps(),
    mesh(icosphere({ radius: 70, detail: 1 }), { color: 'tomato', ...material }, { rotation: [0.2, 0.3, 0] }),
  )
const cube = (material: MaterialOptions) => () =>
  sceneOf(...lamps(), mesh(box({ size: 80 }), { color: 'dodgerblue', ...material }, { rotation: [0.5, 0.7, 0] }))

const QUAD = [-80, -60, 0, 80, -60, 0, 80, 60, 0, -80, 60, 0]
const SIZE = 64

/** Red on the left, above green; blue at half strength on the right. */
export const flag: Picture = {
  width: SIZE,
  height: SIZE,
  svg: () => ({
    tag: 'g',
    attributes: {},
    children: [
      { tag: 'rect', attributes: { width: 32, height: 32, fill: '#f00' } },
      { tag: 'rect', attributes: { y: 32, width: 32, height: 32, fill: '#0f0' } },
      { tag: 'rect', attributes: { x: 32, width: 32, height: 64, fill: '#00f', opacity: 0.5 } },
    ],
  }),
  bitmap() {
    const data = new Uint8ClampedArray(SIZE * SIZE * 4)
    for (let i = 0; i < SIZE * SIZE; i++) {
      data.set(i % SIZE >= 32 ? [0, 0, 255, 128] : i < SIZE * 32 ? [255, 0, 0, 255] : [0, 255, 0, 255], i * 4)
    }
    return { width: SIZE, height: SIZE, data }
  },
}

/** Scenes with one colour to a face, line or point. */
export const EVEN: Record<string, () => Scene> = {
  lambert: ball({}),
  phong: ball({ shading: 'phong', specular: 'white', shininess: 8 }),
  metallic: ball({ shading: 'phong', specular: 'white', shininess: 4, metallic: true }),
  ambient: ball({ shading: 'ambient', ambient: 'white' }),
  hsl: ball({ shading: 'hsl', color: '#e86' }),
  ramp: ball({ ramp: (k) => [k, k * k, 1 - k] }),
  rim: ball({ rim: 'cyan' }),
  hemisphere: () =>
    sceneOf(
      new CameraNode({ position: [90, 80, 150], target: [0, 0, 0], roll: 0.4 }),
      new LightNode({ type: 'hemisphere', sky: '#8cf', ground: '#a40', rotation: [0.3, 0, 0.5] }),
      new LightNode({ type: 'directional', direction: [1, 0, -1], intensity: 0.3, followCamera: true }),
      mesh(icosphere({ radius: 70, detail: 1 }), {}),
    ),
  'back side': cube({ side: 'back' }),
  wireframe: cube({ wireframe: true, strokeWidth: 7 }),
  stroke: cube({ stroke: 'gold', strokeWidth: 7 }),
  'thin stroke': ball({ stroke: 'white' }),
  'filled points': cube({ points: true, pointSize: 20 }),
  'outlined points': cube({ points: 'outlined', pointSize: 26, strokeWidth: 6 }),
  'face and line colours': () =>
    sceneOf(
      mesh(
        {
          vertices: QUAD,
          faces: [
            [0, 1, 2],
            [0, 2, 3],
          ],
          faceColors: ['gold', '#0af8'],
        },
        unlit('white'),
      ),
      mesh(
        {
          vertices: QUAD,
          lines: [
            [0, 1],
            [2, 3],
          ],
          lineColors: ['tomato', '#0f08'],
        },
        { strokeWidth: 12 },
        { position: [0, 0, 20], scale: 0.6 },
      ),
    ),
  additive: () =>
    sceneOf(
      ...['#f00', '#0c0', '#00f'].map((color, i) =>
        mesh(plane({ width: 90, height: 90 }), unlit(color, { blending: 'additive' }), {
          position: [i * 30 - 30, i * 20 - 20, i * 5],
        }),
      ),
    ),
  layers: () =>
    sceneOf(
      mesh(box({ size: 90 }), { color: 'gold' }, { position: [20, 0, -150], rotation: [0.5, 0.7, 0], layer: 1 }),
      mesh(box({ size: 70 }), { color: 'dodgerblue' }, { rotation: [0.2, 0.3, 0] }),
    ),
  'fog and horizon': () =>
    sceneOf(
      new CameraNode({ position: [0, 70, 150], target: [0, 0, 0], horizon: 330, fog: '#88f', fogStart: 100 }),
      mesh(
        plane({ width: 600, height: 600, segments: [8, 8] }),
        { color: 'seagreen' },
        { rotation: [-Math.PI / 2, 0, 0] },
      ),
    ),
  'scoped lights': () =>
    sceneOf(
      new LightNode({ position: [0, 0, 200], diffuse: '#00f' }),
      mesh(box({ size: 60 }), {}, { position: [-55, 0, 0], rotation: [0.5, 0.7, 0] }),
      new GroupNode({ position: [55, 0, 0] }).add(
        new LightNode({ position: [0, 100, 100], diffuse: '#f80', scope: 'group' }),
        mesh(box({ size: 60 }), {}, { rotation: [0.5, 0.7, 0] }),
      ),
    ),
}

/** Scenes whose colour changes within faces, which SVG approximates with gradients. */
export const VARYING: Record<string, () => Scene> = {
  smooth: () => sceneOf(...lamps(), mesh(sphere({ radius: 70 }), { color: 'tomato', smooth: true })),
  'smooth rim under a hemisphere': () =>
    sceneOf(
      new LightNode({ type: 'hemisphere', sky: '#8cf', ground: '#a40' }),
      mesh(sphere({ radius: 70 }), { smooth: true, rim: 0.7 }),
    ),
  'smooth phong': () =>
    sceneOf(
      ...lamps(),
      mesh(sphere({ radius: 60 }), { color: 'teal', smooth: true, shading: 'phong' }, { scale: [1.4, 1, 1] }),
    ),
  'vertex colours': () =>
    sceneOf(
      mesh({ vertices: QUAD, faces: [[0, 1, 2, 3]], vertexColors: ['#f00', '#ff0', '#ff0', '#f00'] }, unlit('white')),
    ),
  picture: () =>
    sceneOf(
      mesh(plane({ width: 200, height: 40 }), unlit('white'), { position: [0, 0, -10] }),
      mesh({ vertices: QUAD, faces: [[0, 1, 2, 3]] }, { picture: flag }, { rotation: [0, 0, 0.2], scale: 0.7 }),
    ),
  shader: () =>
    sceneOf(
      mesh(
        plane({ width: 170, height: 110, segments: [8, 2] }),
        new ShaderMaterial({
          uniforms: { lift: 15 },
          vertex({ position, varying }, { lift }) {
            position[1] += Math.sin(position[0] / 30) * Number(lift)
            varying[0] = position[0] / 170 + 0.5
          },
          fragment: ({ color, varying }) => color.splice(0, 3, varying[0], 0.4, 1 - varying[0]),
        }),
      ),
    ),
}
