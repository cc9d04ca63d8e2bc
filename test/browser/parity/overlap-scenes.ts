import {
  box,
  CameraNode,
  cone,
  icosphere,
  LightNode,
  plane,
  seededRandom,
  tetrahedron,
  torus,
  type Scene,
  type Vec3,
} from 'lambent/core'
import { mesh, sceneOf, unlit } from '../../support/stage.ts'

const COLORS = ['tomato', 'gold', 'mediumseagreen', 'dodgerblue', 'orchid', 'white']
const FLAT: Vec3 = [-Math.PI / 2, 0, 0]

/** Scenes that no order of whole faces can draw. */
export const CROSSING: Record<string, () => Scene> = {
  'two boxes through each other': () =>
    sceneOf(
      mesh(box({ size: 70 }), { color: 'tomato' }, { position: [-18, 0, 0], rotation: [0.5, 0.6, 0] }),
      mesh(box({ size: 70 }), { color: 'dodgerblue' }, { position: [18, 0, 0], rotation: [-0.3, 0.2, 0.7] }),
    ),
  'three bars in a cycle': () =>
    sceneOf(
      ...[0, 1, 2].map((i) => {
        const angle = (i * 2 * Math.PI) / 3
        return mesh(
          box({ size: [150, 26, 4] }),
          { color: COLORS[i] },
          {
            position: [28 * Math.sin(angle), -28 * Math.cos(angle), 0],
            rotation: [0, 0.2, angle],
            rotationOrder: 'ZYX',
          },
        )
      }),
    ),
  'things on and in a huge floor': () =>
    sceneOf(
      new CameraNode({ position: [0, 60, 150], target: [0, 0, 0] }),
      mesh(box({ size: 30 }), { color: 'tomato' }, { position: [-55, 15, 10], rotation: [0, 0.5, 0] }),
      mesh(plane({ width: 20000, height: 20000, segments: [1, 1] }), unlit('slategray'), { rotation: FLAT }),
      mesh(icosphere({ radius: 30, detail: 1 }), { color: 'gold' }, { position: [5, 0, 30] }),
      mesh(box({ size: 40 }), { color: 'dodgerblue' }, { position: [65, 0, -10], rotation: [0.4, 0.5, 0] }),
    ),
}

const decalsAt = (turn: number) => () => {
  const wall = mesh(plane({ width: 190, height: 130 }), unlit('dodgerblue'), { rotation: [0.2, turn, 0.1] })
  wall.add(
    mesh(plane({ width: 70, height: 70 }), unlit('gold'), { position: [-40, 10, 0], rotation: [0, 0, 0.3] }),
    mesh(plane({ width: 70, height: 70 }), unlit('tomato'), { position: [-5, -10, 0] }),
    mesh(plane({ width: 70, height: 70 }), unlit('gold'), { position: [35, 10, 0] }),
  )
  return sceneOf(wall)
}

/** The eye is two units up. */
const onFloorOf = (size: number, far?: number) => () =>
  sceneOf(
    new CameraNode({ position: [2, 2, 5], target: [0, 0, 0], far }),
    mesh(plane({ width: size, height: size, segments: [1, 1] }), unlit('slategray'), { rotation: FLAT }),
    mesh(plane({ width: 2, height: 2 }), unlit('gold'), { position: [1.5, 0, 1], rotation: FLAT }),
    mesh(box({ size: 2 }), { color: 'tomato' }, { position: [-1.5, 0, 0.5] }),
  )

export const OVERLAP: Record<string, () => Scene> = {
  ...CROSSING,
  'a floor 10,000 units wide': onFloorOf(1e4),
  'a floor a million units wide': onFloorOf(1e6),
  'a vast floor cut by the far plane': onFloorOf(1e5, 12),
  'decals seen from the front': decalsAt(0),
  'decals seen from the side': decalsAt(1),
  'lines and points behind faces': () =>
    sceneOf(
      mesh(box({ size: 70 }), { color: 'dodgerblue' }, { rotation: [0.4, 0.6, 0] }),
      mesh(
        {
          vertices: [-110, -40, -60, 110, 50, -60, -90, 50, 0, 90, -50, 0],
          lines: [
            [0, 1],
            [2, 3],
          ],
        },
        { color: 'gold', strokeWidth: 8 },
      ),
      mesh({ vertices: [0, 0, -70, 65, 0, -70, -10, 10, 80] }, { color: 'tomato', pointSize: 20 }),
    ),
  'translucent faces before and behind opaque ones': () =>
    sceneOf(
      mesh(plane({ width: 70, height: 60 }), unlit('gold', { opacity: 0.5 }), { position: [25, -15, 60] }),
      mesh(box({ size: 60 }), { color: 'dodgerblue' }, { rotation: [0.4, 0.6, 0] }),
      mesh(plane({ width: 190, height: 150 }), unlit('tomato', { opacity: 0.6 }), { position: [-20, 10, -60] }),
      mesh(plane({ width: 170, height: 30 }), unlit('white', { opacity: 0.4 }), { position: [0, 15, 5] }),
    ),
  'a solid inside a translucent one': () =>
    sceneOf(
      mesh(box({ size: [150, 60, 60] }), { color: 'gold', opacity: 0.5, side: 'double' }, { rotation: [0.4, 0.6, 0] }),
      mesh(tetrahedron({ radius: 25 }), { color: 'dodgerblue', opacity: 0.8 }, { position: [30, 8, -18] }),
    ),
  'a mirrored scale': () =>
    sceneOf(
      mesh(
        cone({ radius: 35, height: 80, segments: 7 }),
        { color: 'gold' },
        { position: [-50, 0, 0], scale: [1, -1, 1] },
      ),
      mesh(
        box({ size: 50 }),
        { color: 'tomato' },
        { position: [45, 0, 0], scale: [-1.5, 1, 1], rotation: [0.4, 0.6, 0] },
      ),
    ),
  'a camera inside a box': () =>
    sceneOf(
      new CameraNode({ position: [20, 10, 30], target: [-60, -30, -100], fov: 90 }),
      new LightNode({ position: [-20, 40, 10], ambient: '#222', diffuse: '#aaa' }),
      mesh(box({ size: 200 }), { color: 'wheat', side: 'back' }),
      mesh(box({ size: 30 }), { color: 'tomato' }, { position: [-20, -20, -40] }),
    ),
  'cut by the near and far planes': () =>
    sceneOf(
      new CameraNode({ near: 150, far: 200 }),
      mesh(box({ size: 80 }), { color: 'gold', side: 'double' }, { rotation: [0.5, 0.7, 0] }),
    ),
}

/** A heap of opaque solids that pass through each other, at times orthographic, mirrored or double-sided. */
export function randomScene(seed: number): Scene {
  const random = seededRandom(seed)
  const spread = (size: number) => (random() * 2 - 1) * size
  const shapes = [
    box({ size: 55 }),
    tetrahedron({ radius: 50 }),
    icosphere({ radius: 35, detail: 0 }),
    torus({ radius: 30, tube: 12, segments: [8, 5] }),
    plane({ width: 110, height: 70 }),
  ]
  return sceneOf(
    new CameraNode({
      position: [spread(120), spread(120), 170],
      target: [0, 0, 0],
      projection: seed % 3 ? 'perspective' : 'orthographic',
    }),
    new LightNode({ position: [spread(200), spread(200), 250], ambient: '#444' }),
    ...COLORS.map((color) =>
      mesh(
        shapes[Math.floor(random() * shapes.length)],
        { color, side: random() < 0.5 ? 'double' : 'front', shading: random() < 0.3 ? 'phong' : 'lambert' },
        {
          position: [spread(60), spread(40), spread(40)],
          rotation: [spread(3), spread(3), spread(3)],
          scale: [random() < 0.2 ? -1 : 1, 0.7 + random() / 2, 1],
        },
      ),
    ),
  )
}
