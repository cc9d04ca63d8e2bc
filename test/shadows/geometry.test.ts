import { box, Frame, GroupNode, LightNode, Projector, sphere, toPNG, toSVG, toText } from 'lambent/core'
import { describe, expect, test, vi } from 'vitest'
import { CasterTriangles } from '../../src/shadows/polygons/caster-triangles.ts'
import { Receiver } from '../../src/shadows/polygons/receiver.ts'
import { decodePng } from '../support/decode-png.ts'
import {
  card,
  countWrong,
  jumble,
  onScreen,
  sceneOf,
  SIZE,
  SLANT,
  straightOn,
  sun,
  wall,
  white,
  WORKED,
} from './scenes.ts'
import { traceRays } from './trace.ts'

const draw = (scene) => decodePng(toPNG(scene, SIZE)).pixel
const slanted = (...nodes) => sceneOf(straightOn(), sun(SLANT), ...nodes)

test.each(Object.entries(WORKED))('%s', (_, [create, lightAt]) => {
  expect(countWrong(draw(slanted(...create())), onScreen(lightAt))).toBe(0)
})

test.each([1, 2, 3])('jumble %i has the shadows that a ray tracer finds', (seed) => {
  const direction = [Math.cos(seed * 2), -0.45, Math.sin(seed * 2)]
  const scene = sceneOf(sun(direction), ...jumble(seed))
  expect(countWrong(draw(scene), traceRays(scene, direction), 3)).toBeLessThan(3)
})

test.each([0, 1])('at softness %i a smooth ball does not shadow itself', (softness) => {
  const ball = () => white(sphere({ radius: 80, segments: 16 }), { rotation: [0.3, 0.2, 0] }, { smooth: true })
  const [shadowed, plain] = [true, false].map((castShadow) =>
    decodePng(toPNG(sceneOf(straightOn(), sun([1, -0.4, -0.3], softness, { castShadow }), ball()), SIZE)),
  )
  expect(shadowed.data.reduce((most, value, i) => Math.max(most, Math.abs(value - plain.data[i])), 0)).toBeLessThan(4)
})

test('a soft shadow is half dark at its crisp edge, and blurs in proportion to its distance', () => {
  for (const distance of [40, 120]) {
    // The plate's edge casts its crisp shadow along x = 0, and is itself out of the way.
    const plate = white(box({ from: [-400, -300, distance], to: [-distance, 300, distance + 0.01] }))
    const pixel = draw(sceneOf(straightOn(), sun([1, 0, -1], 1), wall(), plate))
    const share = (x) => pixel(120 + Math.round(x), 90)[0] / (255 * Math.SQRT1_2)
    // The ray is √2 times as long as the distance, and the slanting wall stretches the blur by √2 more.
    const reach = 0.125 * 2 * distance
    expect([share(-reach - 1), share(reach + 1)].map(Math.round)).toEqual([0, 1])
    expect((share(-1) + share(0)) / 2).toBeCloseTo(0.5, 1)
    // Half way out, a straight edge leaves 80% of a disc showing.
    expect(Math.abs(share(reach / 2) - 0.8)).toBeLessThan(0.1)
  }
})

test('a sun that is scoped to a group neither shadows nor is blocked by what is outside it', () => {
  const lit = new GroupNode().add(sun(SLANT, 0, { scope: 'group' }), wall())
  const pixel = draw(sceneOf(straightOn(), new LightNode({ type: 'ambient', diffuse: 'blue' }), lit, card()))
  expect(pixel(110, 75)[0]).toBe(170)
})

test('other lights still reach a shadow', () => {
  const lamp = new LightNode({ type: 'directional', diffuse: 'lime' })
  expect(draw(sceneOf(straightOn(), lamp, sun(SLANT), wall(), card()))(110, 75)).toEqual([0, 255, 255, 255])
})

test('in SVG a shadow is one polygon, with the corners that geometry gives it', () => {
  const markup = toSVG(slanted(wall({ position: [60, 0, 0] }), card()), SIZE)
  const [, d] = /<path d="([^"]*)" fill="#0000ff"/.exec(markup)!
  const numbers = d.match(/-?\d+/g)!.map(Number)
  const corners = [numbers.slice(0, 2)]
  for (let i = 2; i < numbers.length; i += 2)
    corners.push(corners.at(-1)!.map((value, axis) => value + numbers[i + axis]))
  // In tenths of a pixel.
  expect(corners.map(String).sort()).toEqual(['1300,600', '1300,900', '900,600', '900,900'])
  expect(markup).not.toMatch(/<image|<filter|<mask/)
})

test('in text a shadow is darker characters', () => {
  const bright = sun(SLANT, 0, { diffuse: 'white', ambient: 'black' })
  const lines = toText(sceneOf(straightOn(), bright, wall(), card()), { ...SIZE, columns: 24, rows: 18 }).split('\n')
  const shadow = lines[7][10]
  expect(lines.map((line) => [...line].filter((glyph) => glyph === shadow).length).join('')).toBe('000000444000000000')
})

describe('from frame to frame', () => {
  function watch() {
    const nodes = { camera: straightOn(), light: sun(SLANT), wall: wall(), card: card() }
    const scene = sceneOf(...Object.values(nodes))
    const [frame, projector] = [new Frame(), new Projector()]
    const spies = [vi.spyOn(CasterTriangles.prototype, 'update'), vi.spyOn(Receiver.prototype, 'set')]
    function worksAgain() {
      for (const spy of spies) spy.mockClear()
      projector.project(frame.update(scene, SIZE))
      return spies.map((spy) => spy.mock.calls.length > 0)
    }
    worksAgain()
    return { nodes, scene, frame, worksAgain }
  }

  test.each([
    ['nothing', () => {}],
    ['the camera', ({ camera }) => camera.set({ position: [30, 10, 400] })],
    ['a colour', ({ card }) => card.material.set({ color: 'gold' })],
    ["the sun's strength", ({ light }) => light.set({ intensity: 0.5 })],
  ])('shadows are not worked out again when %s changes', (_, change) => {
    const { nodes, worksAgain } = watch()
    change(nodes)
    expect(worksAgain()).toEqual([false, false])
  })

  test.each([
    ['a caster moves', ({ card }) => (card.position[0] += 5)],
    ['a caster is edited', ({ card }) => card.geometry.update((positions) => (positions[0] -= 5))],
    ['a caster opts out', ({ card }) => (card.castShadow = false)],
    ['a caster turns to glass', ({ card }) => card.material.set({ opacity: 0.2 })],
    ['a caster leaves', ({ card }, scene) => scene.remove(card)],
    ['the sun turns', ({ light }) => (light.rotation[1] = 0.1)],
  ])('they are when %s, even out of view', (_, change) => {
    const { nodes, scene, frame, worksAgain } = watch()
    nodes.card.position = [-1010, 515, 1000]
    worksAgain()
    const { version } = frame
    change(nodes, scene)
    expect(worksAgain()).toEqual([true, true])
    expect(frame.version).toBeGreaterThan(version)
  })
})
