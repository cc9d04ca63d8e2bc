import { box, CameraNode, Geometry, icosphere, Material, MeshNode, plane, Scene, torus } from 'lambent/core'

export const SIZE = { width: 320, height: 240 }

/** Park and Miller's generator: enough for test scenes. */
export function seeded(seed) {
  let state = seed * 7919 + 1
  return (low = 0, high = 1) => low + ((high - low) * (state = (state * 48271) % 2147483647)) / 2147483647
}

export const mesh = (geometry, options = {}, material = {}) =>
  new MeshNode({ geometry, material: new Material({ shading: 'unlit', ...material }), ...options })

export const sceneOf = (...nodes) => new Scene().add(...nodes)

export const crossingBoxes = () =>
  sceneOf(mesh(box({ size: 110 }), { rotation: [0.4, 0.5, 0] }), mesh(box({ size: 110 }), { rotation: [1, 1.2, 0.6] }))

/** Each bar lies on the next, and none touches another. */
export const cycleOfBars = () =>
  sceneOf(
    ...[0, 1, 2].map((i) => {
      const angle = (i * 2 * Math.PI) / 3
      const position = [35 * Math.sin(angle), -35 * Math.cos(angle), 0]
      return mesh(box({ size: [200, 24, 4] }), { position, rotation: [0, 0.2, angle], rotationOrder: 'ZYX' })
    }),
  )

export const thingsOnAFloor = () =>
  sceneOf(
    new CameraNode({ position: [0, 90, 260], target: [0, 0, 0] }),
    mesh(box({ size: 40 }), { position: [-80, 20, 0] }),
    mesh(plane({ width: 1e5, height: 1e5, segments: [1, 1] }), { rotation: [-Math.PI / 2, 0, 0] }),
    mesh(icosphere({ radius: 40, detail: 2 })),
    mesh(torus(), { position: [90, 0, 20], scale: 0.5 }),
  )

export function randomScene(seed) {
  const random = seeded(seed)
  const triple = (reach) => [random(-reach, reach), random(-reach, reach), random(-reach, reach)]
  const shards = () => {
    const vertices = Array.from({ length: 24 }, () => triple(120))
    return new Geometry({ vertices, faces: vertices.map((_, i) => i) })
  }
  const shapes = [() => box(), () => icosphere({ radius: 60, detail: 1 }), () => torus(), shards]
  const scene = sceneOf(
    new CameraNode({ projection: seed % 3 ? 'perspective' : 'orthographic', position: [0, 0, 200] }),
  )
  for (let i = 0; i < 6; i++) {
    const options = { position: triple(80), rotation: triple(3), scale: [random() < 0.3 ? -1 : 1, 1, random(0.3, 1.5)] }
    scene.add(mesh(shapes[Math.floor(random(0, 4))](), options, { side: 'double' }))
  }
  return scene
}
