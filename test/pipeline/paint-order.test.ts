import { vec3 } from 'gl-matrix'
import { box, CameraNode, FACE, Frame, Geometry, icosphere, LINE, plane, Projector, torus } from 'lambent/core'
import { describe, expect, test } from 'vitest'
import { PaintOrder } from '../../src/pipeline/paint-order.ts'
import { crossingBoxes, cycleOfBars, mesh, randomScene, sceneOf, seeded, SIZE, thingsOnAFloor } from './scenes.ts'

function order(scene, ordering = 'auto', paint = new PaintOrder()) {
  const frame = new Frame().update(scene, { ...SIZE, ordering })
  const primitives = new Projector().project(frame)
  const before = primitives.count
  paint.update(frame, primitives)
  const sequence = [...paint.sequence.order.at.subarray(0, paint.sequence.order.length)]
  return { frame, primitives, sequence, method: paint.method, splits: (primitives.count - before) / 2 }
}

/** The reference: the distance to the nearest triangle along the line of sight, by Möller and Trumbore's test. */
function rayCaster({ items, view }) {
  const triangles = items.flatMap(({ node }) => {
    const { positions, triangles } = node.geometry
    const corner = (i) => node.localToWorld(positions.subarray(triangles[i] * 3, triangles[i] * 3 + 3))
    return Array.from({ length: triangles.length / 3 }, (_, t) => {
      const a = corner(t * 3)
      return [a, vec3.sub([], corner(t * 3 + 1), a), vec3.sub([], corner(t * 3 + 2), a)]
    })
  })
  const [p, s, q] = [[], [], []]
  return (x, y) => {
    const origin = view.screenToWorld(x, y, view.near)
    const direction = vec3.sub([], view.screenToWorld(x, y, view.near + 1), origin)
    let nearest = Infinity
    for (const [a, ab, ac] of triangles) {
      const determinant = vec3.dot(ab, vec3.cross(p, direction, ac))
      const u = vec3.dot(vec3.sub(s, origin, a), p) / determinant
      if (!(u >= 0 && u <= 1)) continue
      const v = vec3.dot(direction, vec3.cross(q, s, ab)) / determinant
      const t = vec3.dot(ac, q) / determinant
      if (v >= 0 && u + v <= 1 && t > 0) nearest = Math.min(nearest, t + view.near)
    }
    return nearest
  }
}

/** The face that painting leaves on top at a point, and its distance there. */
function paintedAt({ frame, primitives: { corners: p, start, kind }, sequence }, x, y) {
  for (let place = sequence.length - 1; place >= 0; place--) {
    const face = sequence[place]
    for (let a = start[face] * 3, c = a + 6; kind[face] === FACE && c < start[face + 1] * 3; c += 3) {
      const weigh = (i, j) => (p[i] - x) * (p[j + 1] - y) - (p[j] - x) * (p[i + 1] - y)
      const weights = [weigh(c - 3, c), weigh(c, a), weigh(a, c - 3)]
      if (Math.min(...weights) < 0) continue
      const nearness = vec3.dot(weights, [p[a + 2], p[c - 1], p[c + 2]]) / (weights[0] + weights[1] + weights[2])
      return { face, distance: frame.view.distanceOf(nearness) }
    }
  }
  return { face: -1, distance: Infinity }
}

function shareWrong(ordered, samples = 1500) {
  const cast = rayCaster(ordered.frame)
  const random = seeded(1)
  let wrong = 0
  for (let i = 0; i < samples; i++) {
    const [x, y] = [random(0, SIZE.width), random(0, SIZE.height)]
    if (Math.abs(1 - cast(x, y) / paintedAt(ordered, x, y).distance) > 1e-3) wrong++
  }
  return wrong / samples
}

describe('painting in order equals casting rays', () => {
  test.each([crossingBoxes, cycleOfBars, thingsOnAFloor].map((make) => [make.name, make]))('%s', (_, make) => {
    expect(shareWrong(order(make()))).toBe(0)
    expect(shareWrong(order(make(), 'depth'))).toBeGreaterThan(0.003)
  })

  test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])('random scene %i', (seed) => {
    const ordered = order(randomScene(seed))
    expect(ordered.method).toBe('exact')
    expect(shareWrong(ordered, 600)).toBeLessThan(0.002)
  })
})

test('splitting conserves area', () => {
  const area = ({ primitives, sequence }) => sequence.reduce((sum, face) => sum + primitives.area(face), 0)
  const exact = order(randomScene(4))
  expect(exact.splits).toBeGreaterThan(0)
  expect(area(exact) / area(order(randomScene(4), 'depth'))).toBeCloseTo(1, 9)
})

test('of two coplanar faces the later wins, at any angle', () => {
  const random = seeded(3)
  for (let i = 0; i < 60; i++) {
    const rotation = [random(-1.2, 1.2), random(-1.2, 1.2), random(-3, 3)]
    const meshes = [
      mesh(plane({ width: 200, height: 200 }), { rotation }),
      mesh(plane({ width: 50, height: 50 }), { rotation }),
    ]
    const ordered = order(sceneOf(...(i % 2 ? meshes : meshes.reverse())))
    expect(ordered.primitives.item[paintedAt(ordered, 161.3, 120.4).face]).toBe(1)
    expect(ordered.splits).toBe(0)
  }
})

test('a line through a face is painted half before it and half after', () => {
  const line = new Geometry({ vertices: [-50, 0, -50, 50, 0, 50], lines: [0, 1] })
  const { primitives, sequence } = order(sceneOf(mesh(line), mesh(box({ size: [200, 200, 0] }))))
  expect(sequence.map((index) => primitives.kind[index])).toEqual([LINE, FACE, LINE])
  expect(primitives.corners[primitives.start[sequence[2]] * 3]).toBeCloseTo(SIZE.width / 2)
})

test('a higher layer is painted later, however far away', () => {
  const scene = sceneOf(mesh(box(), { position: [0, 0, -300], layer: 1 }), mesh(box()))
  for (const ordering of ['auto', 'depth']) {
    const ordered = order(scene, ordering)
    expect(ordered.frame.items[ordered.primitives.item[ordered.sequence.at(-1)]].node).toBe(scene.children[0])
  }
})

describe('order is proved needless for', () => {
  const hills = plane({ width: 400, height: 300, segments: [300, 200] })
  hills.update((p) =>
    p.forEach((_, i) => i % 3 === 2 && (p[i] = 4 * Math.sin(p[i - 2] / 20) * Math.cos(p[i - 1] / 20))),
  )
  test.each([
    ['a convex solid with outlines', [mesh(icosphere({ detail: 3 }), {}, { stroke: 'red' })]],
    ['a height field of 120,000 triangles', [mesh(hills)]],
    ['meshes side by side', [mesh(box(), { position: [-90, 0, 0] }), mesh(box(), { position: [90, 0, 0] })]],
    ['a wireframe', [mesh(torus(), {}, { wireframe: true })]],
  ])('%s', (_, meshes) => expect(order(sceneOf(...meshes)).method).toBe('needless'))

  test('but not for a solid that hides part of itself, nor for a face that repeats one of a sheet', () => {
    expect(order(sceneOf(mesh(torus(), { rotation: [1.3, 0, 0] }))).method).toBe('exact')
    const cell = plane({ width: 30, height: 30, segments: [1, 1] })
    expect(order(sceneOf(mesh(plane({ width: 90, height: 90, segments: [3, 3] })), mesh(cell))).method).toBe('exact')
  })
})

test('past its budget, auto sorts, keeps to that, and comes back for a simple scene', () => {
  const random = seeded(5)
  const vertices = Array.from({ length: 9 * 1500 }, () => random(-100, 100))
  const tangle = sceneOf(
    mesh(new Geometry({ vertices, faces: Array.from({ length: 4500 }, (_, i) => i) }), {}, { side: 'double' }),
  )
  const paint = new PaintOrder()
  for (let frame = 0; frame < 3; frame++) {
    const { method, sequence, primitives } = order(tangle, 'auto', paint)
    const distances = sequence.map((index) => primitives.distance[index])
    expect(method).toBe('depth')
    expect(distances.every((distance, i) => i === 0 || distance <= distances[i - 1] + 1e-4)).toBe(true)
    expect(sequence).toHaveLength(1500)
  }
  expect(order(crossingBoxes(), 'auto', paint).method).toBe('exact')
})

test('from inside a box, its back faces fill the view', () => {
  const room = mesh(box({ size: 400 }), { rotation: [0.3, 0.6, 0] }, { side: 'back' })
  const { primitives, sequence } = order(sceneOf(new CameraNode({ position: [20, 0, 50] }), room))
  expect(shareWrong(order(sceneOf(new CameraNode({ position: [20, 0, 50] }), room)))).toBe(0)
  expect(sequence.reduce((sum, face) => sum + primitives.area(face), 0)).toBeGreaterThan(SIZE.width * SIZE.height)
})

test('a hundred triangles that all pass through each other are still exact by default', () => {
  const random = seeded(6)
  const vertices = Array.from({ length: 900 }, () => random(-100, 100))
  const faces = Array.from({ length: 300 }, (_, i) => i)
  const ordered = order(sceneOf(mesh(new Geometry({ vertices, faces }), {}, { side: 'double' })))
  expect(ordered.method).toBe('exact')
  expect(shareWrong(ordered, 600)).toBeLessThan(0.004)
})
