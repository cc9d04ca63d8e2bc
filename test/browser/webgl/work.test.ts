import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { countWork } from '../../../bench/page/count-work.js'
import { box, CameraNode, plane, ShaderMaterial, sphere, torus } from 'lambent/core'
import { mesh, sceneOf, unlit } from '../../support/stage.ts'
import { flag } from '../parity/material-scenes.ts'
import { expectColor, open } from './look.ts'

// The spies only count: each call still reaches the real context.
const spyOn = (name) => vi.spyOn(WebGL2RenderingContext.prototype, name)

afterEach(() => vi.restoreAllMocks())

/** What the GPU is given while `act` runs. */
function workOf(act: () => void) {
  const { work, stop } = countWork()
  onTestFinished(stop)
  act()
  stop()
  return work
}

const cubes = (opacity: number) =>
  Array.from({ length: 5000 }, (_, i) =>
    mesh(box({ size: 2 }), unlit([(i % 100) / 99, Math.floor(i / 100) / 49, 1], { opacity }), {
      position: [(i % 100) * 2 - 99, Math.floor(i / 100) * 2 - 49, -1],
    }),
  )

test.each([1, 0.5])('5,000 meshes in as many colours, at opacity %d, take one program and one call', (opacity) => {
  const links = spyOn('linkProgram')
  let at
  const { calls } = workOf(
    () => (at = open(sceneOf(new CameraNode({ projection: 'orthographic' }), ...cubes(opacity))).look()),
  )
  expect(calls).toBe(1)
  expect(links).toHaveBeenCalledTimes(1)
  expectColor(at(-100, 48), [0, 255 * opacity, 255 * opacity])
  expectColor(at(98, -50), [255 * opacity, 0, 255 * opacity])
})

test('meshes that leave the view and return are batched again', () => {
  const [first, second] = [mesh(box(), {}), mesh(box(), {}, { position: [9000, 0, 0] })]
  const { render } = open(sceneOf(first, second))
  for (const [node, x] of [
    [first, 9000],
    [second, 0],
  ] as const) {
    node.position[0] = x
    render()
  }
  first.position[0] = 0
  expect(workOf(render).calls).toBe(1)
})

const MESH_BYTES = 80

test('an edit of a flat mesh uploads only its positions, padded to a format that every GPU has', () => {
  const sheet = mesh(plane({ segments: [9, 9] }), {})
  const { render } = open(sceneOf(sheet, mesh(box(), {})))
  expect(workOf(() => render({ background: 'navy' })).bytes).toBe(0)
  sheet.geometry.update((positions) => (positions[2] = 1))
  render()
  sheet.geometry.update((positions) => (positions[2] = 2))
  expect(workOf(render).bytes).toBe(100 * 16 + 2 * MESH_BYTES)
})

test('an edit of a smooth mesh uploads a position and a normal for each vertex', () => {
  const ball = mesh(sphere(), { smooth: true })
  const { render } = open(sceneOf(ball))
  ball.geometry.update((positions) => positions[0]++)
  render()
  ball.geometry.update((positions) => positions[0]++)
  const count = ball.geometry.positions.length / 3
  expect(workOf(render)).toEqual({ calls: 1, vertices: count, bytes: count * 24 + MESH_BYTES })
})

test.each([
  ['a smooth torus', torus({ segments: [40, 20] }), { smooth: true }, 40 * 20],
  ['a smooth box', box(), { smooth: true }, 24],
  ['a flat box', box(), {}, 24],
  ['a thin wireframe', box(), { wireframe: true }, 8],
])('%s shares its vertices', (_, shape, material, vertices) => {
  expect(workOf(() => open(sceneOf(mesh(shape, material)))).vertices).toBe(vertices)
})

test.each([
  ['vec4(f.normal, 1.)', 24],
  ['vec4(f.normal, .5)', 36],
])('glsl that returns %s is sorted only if it must be', (result, vertices) => {
  const material = new ShaderMaterial({ glsl: `vec4 fragment(Fragment f) { return ${result}; }` })
  expect(workOf(() => open(sceneOf(mesh(box(), material)))).vertices).toBe(vertices)
})

test('frees the geometries and pictures that have left the scene', async () => {
  const scene = sceneOf(mesh(box(), {}))
  const { render } = open(scene)
  const kinds = ['Texture', 'Buffer', 'VertexArray'].map((kind) => [spyOn(`create${kind}`), spyOn(`delete${kind}`)])
  const extras = [mesh(plane(), { picture: flag }), mesh(sphere(), {})]
  scene.add(...extras)
  render()
  for (const extra of extras) scene.remove(extra)
  render()
  for (const [created, deleted] of kinds) {
    expect(created).toHaveBeenCalled()
    await vi.waitFor(() => expect(deleted.mock.calls.length).toBeGreaterThanOrEqual(created.mock.calls.length), 3000)
  }
})
