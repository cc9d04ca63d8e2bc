import { box, CameraNode, Frame, Geometry, GroupNode, pick, plane, Projector } from 'lambent/core'
import { describe, expect, test } from 'vitest'
import { mesh, sceneOf } from './scenes.ts'

const SIZE = { width: 600, height: 400 }
const near = (values) => values.map((value) => expect.closeTo(value, 2))
const frameOf = (...nodes) => new Frame().update(sceneOf(...nodes), SIZE)

/** Where the pipeline draws a point, which must also be where the view says that it is. */
function drawnAt(point, camera?) {
  const frame = frameOf(mesh(new Geometry({ vertices: [point] })), ...(camera ? [new CameraNode(camera)] : []))
  const { corners, count } = new Projector().project(frame)
  if (count === 0) return null
  const [x, y, distance] = frame.view.worldToScreen(point)
  expect([corners[0], corners[1]]).toEqual(near([x, y]))
  expect(frame.view.screenToWorld(x, y, distance)).toEqual(near(point))
  return [x, y]
}

describe('projection', () => {
  test.each([
    ['the default camera', [100, 0, 100], undefined, [433.33, 200]],
    ['the default camera', [0, 50, -200], undefined, [300, 166.67]],
    ['a camera with no props', [100, 0, 100], {}, [433.33, 200]],
    ['a field of view, still a unit a pixel at z = 0', [70, 30, 0], { fov: 20 }, [370, 170]],
    ['orthographic', [100, 50, -900], { projection: 'orthographic', zoom: 2 }, [500, 100]],
    ['a vertical field of view', [0, 5, -10], { position: [0, 0, 0], fov: 90 }, [300, 100]],
    ['a horizontal field of view', [5, 0, -10], { position: [0, 0, 0], horizontalFov: 90 }, [450, 200]],
    ['a target', [0, 0, -5], { position: [10, 0, 0], target: [0, 0, 0], fov: 90 }, [400, 200]],
    ['z up', [5, 10, 2], { position: [0, 0, 0], up: [0, 0, 1], fov: 90 }, [400, 160]],
    ['yaw, z up', [-10, 0, 2], { position: [0, 0, 0], up: [0, 0, 1], yaw: Math.PI / 2, fov: 90 }, [300, 160]],
    ['pitch', [0, 10, -10], { position: [0, 0, 0], pitch: Math.PI / 4 }, [300, 200]],
    ['roll', [0, 50, 0], { roll: Math.PI / 2 }, [350, 200]],
    ['looking down along up', [5, 0, -5], { position: [0, 10, 0], target: [0, 0, 0], fov: 90 }, [400, 100]],
  ])('%s', (_, point, camera, expected) => expect(drawnAt(point, camera)).toEqual(near(expected)))

  test('what is behind the eye, past far or past the horizon is not drawn', () => {
    expect(drawnAt([0, 0, 401])).toBeNull()
    expect(drawnAt([0, 0, -101], { far: 500 })).toBeNull()
    expect(drawnAt([200, 0, 0], { horizon: 440 })).toBeNull()
    expect(drawnAt([200, 0, 0], { horizon: 450 })).not.toBeNull()
  })

  test('a floor is cut exactly at the near and far planes', () => {
    const floor = mesh(plane({ width: 2, height: 1000, segments: [1, 1] }), {
      position: [0, -10, 0],
      rotation: [-Math.PI / 2, 0, 0],
    })
    const { corners, start, count } = new Projector().project(
      frameOf(floor, new CameraNode({ position: [0, 0, 0], fov: 90, near: 20, far: 100 })),
    )
    const ys = [...corners.subarray(0, start[count] * 3)].filter((_, i) => i % 3 === 1)
    // y = 200 + 200 · 10 / distance.
    expect([Math.min(...ys), Math.max(...ys)]).toEqual(near([220, 300]))
  })

  test('a billboard faces the camera', () => {
    const card = mesh(plane({ width: 40, height: 20, segments: [1, 1] }), { billboard: true })
    const primitives = new Projector().project(
      frameOf(card, new CameraNode({ position: [400, 0, 0], target: [0, 0, 0] })),
    )
    expect(primitives.area(0) + primitives.area(1)).toBeCloseTo(800)
  })
})

describe('culling', () => {
  test.each([
    ['front', 1, 1],
    ['back', 1, 5],
    ['double', 1, 6],
    ['front', -1, 1],
  ])('side %s at scale %i leaves %i faces of a box', (side, mirror, faces) => {
    expect(new Projector().project(frameOf(mesh(box(), { scale: [mirror, 1, 1] }, { side }))).count).toBe(faces)
  })

  test('meshes that are out of view or hidden make no item', () => {
    const hidden = new GroupNode({ visible: false }).add(mesh(box()))
    const aside = [
      [900, 0, 0],
      [0, -900, 0],
      [0, 0, 600],
    ].map((position) => mesh(box(), { position }))
    const peeping = mesh(box(), { position: [380, 0, 0] })
    expect(frameOf(hidden, ...aside, peeping).items.map((item) => item.node)).toEqual([peeping])
  })
})

test('only what has changed is recomputed', () => {
  const [a, b] = [mesh(box(), { position: [-100, 0, 0] }), mesh(box(), { position: [100, 0, 0] })]
  const scene = sceneOf(a, b)
  const [frame, projector] = [new Frame(), new Projector()]
  const corners = ({ corners, start, count }) => [...corners.subarray(0, start[count] * 3)]
  const step = () => {
    const before = frame.version
    const kept = corners(projector.project(frame.update(scene, SIZE)))
    expect(kept).toEqual(corners(new Projector().project(new Frame().update(scene, SIZE))))
    return [frame.version - before, projector.recomputed]
  }
  expect([step(), step()]).toEqual([
    [1, 2],
    [0, 0],
  ])
  a.rotation[0] = 1
  expect(step()).toEqual([1, 1])
  b.geometry.update((positions) => (positions[0] -= 5))
  expect(step()).toEqual([1, 1])
  b.material.color = 'red'
  expect(step()).toEqual([1, 1])
  b.visible = false
  expect(step()).toEqual([1, 0])
})

describe('pick', () => {
  test('gives each mesh once, nearest first, with its point, normal and face', () => {
    const [far, nearer] = [mesh(box({ size: 200 }), { position: [0, 0, -200] }), mesh(box())]
    const hits = pick(frameOf(far, nearer), 340, 200)
    expect(hits.map((hit) => hit.node)).toEqual([nearer, far])
    // The front of the near box is 350 from an eye that is 400 from the screen.
    expect(hits[0]).toMatchObject({
      point: near([35, 0, 50]),
      normal: near([0, 0, 1]),
      face: 0,
      distance: expect.closeTo(350),
    })
    expect(pick(frameOf(nearer), 359, 200)).toEqual([])
  })

  test('agrees with the picture on layers and on coplanar meshes', () => {
    const [wall, decal, overlay] = [mesh(plane()), mesh(plane()), mesh(plane(), { position: [0, 0, -50], layer: 1 })]
    expect(pick(frameOf(overlay, wall, decal), 303, 201).map((hit) => hit.node)).toEqual([overlay, decal, wall])
  })

  test('finds the inside of a wireframe, and a line from three pixels', () => {
    expect(pick(frameOf(mesh(box(), {}, { wireframe: true })), 300, 200)).toHaveLength(1)
    const line = frameOf(mesh(new Geometry({ vertices: [-50, 0, 0, 50, 0, 0], lines: [0, 1] })))
    expect([pick(line, 300, 202.5).length, pick(line, 300, 203.5).length]).toEqual([1, 0])
  })
})
