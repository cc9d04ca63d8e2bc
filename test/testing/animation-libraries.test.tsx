// @vitest-environment jsdom
import { SpringValue } from '@react-spring/web'
import { gsap } from 'gsap'
import { mount } from 'lambent/testing'
import { motionValue } from 'motion'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { expect, test, vi } from 'vitest'
import { toRgba } from '../../src/color/color.ts'

const page = readFileSync('docs/animation-libraries.md', 'utf8')
const recipes = Array.from(page.matchAll(/^## (.*)[^]*?```tsx([^]*?)```/gm), ([, library, code]) => [library, code])

test.each(recipes)(
  'the recipe for %s moves, grows and colours its mesh, and asks for the frames',
  async (library, code) => {
    const file = resolve(`.generated/recipes/${library}.tsx`)
    mkdirSync('.generated/recipes', { recursive: true })
    writeFileSync(file, code)
    const { Rising } = await import(file)
    const { scene } = mount(<Rising />)
    const [mesh] = scene.children
    const heights = new Set()
    scene.changes.subscribe(() => heights.add(mesh.position[1]))
    await vi.waitFor(() => {
      expect([[...mesh.position], mesh.scale, [...toRgba(mesh.material.color)]]).toEqual([
        [0, 150, 0],
        [2, 2, 2],
        [0, 0, 1, 1],
      ])
    }, 10_000)
    expect(heights).toContain(150)
  },
)

test.each([
  [(mesh) => [mesh, { scale: 2 }], 'scale', [1.5, 1.5, 1.5]],
  [(mesh) => [mesh, { scale: [2, 3, 5] }], 'scale', [1.5, 2, 3]],
  [(mesh) => [mesh, { position: [0, 150, -20] }], 'position', [0, 75, -10]],
  [(mesh) => [mesh.position, { y: 150 }], 'position', [0, 75, 0]],
  [(mesh) => [mesh, { x: 10, y: '+=150', z: -20 }], 'position', [5, 75, -10]],
  [(mesh) => [mesh.rotation, { z: 3 }], 'rotation', [0, 0, 1.5]],
])('gsap.to(...%s) is half way at half time', (tween, prop, expected) => {
  const mesh = mount(<mesh name="mesh" />).find('mesh')
  const [target, values] = tween(mesh)
  gsap.to(target, { ...values, paused: true, ease: 'none' }).progress(0.5)
  expect([...mesh[prop]]).toEqual(expected)
})

test.each([new SpringValue([0, 0, 0]), motionValue([0, 0, 0])])(
  'an animated value as a plain prop is refused by name',
  (value) => {
    expect(() => mount(<mesh position={value} />)).toThrow(
      /<mesh> cannot take position={a \w+Value}.*animation-libraries/,
    )
  },
)
