import { afterEach, expect, test, vi } from 'vitest'
import { box, CameraNode, plane } from 'lambent/core'
import { mesh, sceneOf, unlit } from '../../support/stage.ts'
import { flag } from '../parity/material-scenes.ts'
import { expectColor, open } from './look.ts'

// The spies only count: each call still reaches the real context.
const spyOn = (
  name: 'drawArrays' | 'texSubImage2D' | 'linkProgram' | 'useProgram' | 'createTexture' | 'deleteTexture',
) => vi.spyOn(WebGL2RenderingContext.prototype, name)

afterEach(() => vi.restoreAllMocks())

const cubes = (opacity: number) =>
  Array.from({ length: 5000 }, (_, i) =>
    mesh(box({ size: 2 }), unlit([(i % 100) / 99, Math.floor(i / 100) / 49, 1], { opacity }), {
      position: [(i % 100) * 2 - 99, Math.floor(i / 100) * 2 - 49, -1],
    }),
  )

test.each([1, 0.5])('5,000 meshes in as many colours, at opacity %d, take one program and one call', (opacity) => {
  const [draws, links] = [spyOn('drawArrays'), spyOn('linkProgram')]
  const at = open(sceneOf(new CameraNode({ projection: 'orthographic' }), ...cubes(opacity))).look()
  expect(draws).toHaveBeenCalledTimes(1)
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
  const draws = spyOn('drawArrays')
  first.position[0] = 0
  render()
  expect(draws).toHaveBeenCalledTimes(1)
})

test('uploads only what has changed', () => {
  const sheet = mesh(plane({ segments: [9, 9] }), {})
  const { render } = open(sceneOf(sheet, mesh(box(), {})))
  const uploads = spyOn('texSubImage2D')
  const uploaded = () => uploads.mock.calls.map((call) => (call as unknown[])[8])
  render({ background: 'navy' })
  expect(uploaded()).toEqual([])
  sheet.geometry.update((positions) => (positions[2] = 1))
  render()
  uploads.mockClear()
  sheet.geometry.update((positions) => (positions[2] = 2))
  render()
  // The other upload is the two meshes' matrices.
  expect(uploaded()).toEqual([expect.any(Float32Array), sheet.geometry.positions])
})

test('frees the geometries and pictures that have left the scene', async () => {
  const scene = sceneOf(mesh(box(), {}))
  const { render } = open(scene)
  const [created, deleted] = [spyOn('createTexture'), spyOn('deleteTexture')]
  const extra = mesh(plane(), { picture: flag })
  scene.add(extra)
  render()
  scene.remove(extra)
  render()
  expect(created).toHaveBeenCalled()
  await vi.waitFor(() => expect(deleted.mock.calls.length).toBeGreaterThanOrEqual(created.mock.calls.length), 3000)
})

test('draws geometry that spans many rows of a texture', () => {
  const sheet = mesh(plane({ width: 200, height: 150, segments: [150, 100] }), unlit('#f00'))
  const at = open(sceneOf(sheet)).look()
  for (let i = -74; i < 74; i++) expectColor(at(i, i), [255, 0, 0])
})
