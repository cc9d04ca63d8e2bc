// @vitest-environment jsdom
import { box, Geometry, plane, Renderer, sphere, svgBackend, toSVG } from 'lambent/core'
import { expect, test } from 'vitest'
import { mesh, randomScene, sceneOf, SIZE } from '../pipeline/scenes.ts'

const parse = (markup) => new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement

test('a square is one path, in tenths of a pixel', () => {
  const square = new Geometry({ vertices: [0, 0, 0, 30, 0, 0, 30, 20, 0, 0, 20, 0], faces: [[0, 1, 2, 3]] })
  expect(toSVG(sceneOf(mesh(square, {}, { color: 'tomato' })), { width: 100, height: 60 })).toBe(
    '<svg xmlns="http://www.w3.org/2000/svg" width="100" height="60" viewBox="0 0 100 60">' +
      '<g transform="scale(0.1)" stroke-linecap="round"><path d="M500 100l300 0 0 200-300 0z" fill="#ff6347"/></g></svg>',
  )
})

test('faces of one colour share a path, and translucent ones of several colours a group', () => {
  expect(parse(toSVG(sceneOf(mesh(plane({ segments: [20, 20] }))), SIZE)).querySelectorAll('path')).toHaveLength(1)
  const glass = parse(
    toSVG(sceneOf(mesh(box(), { rotation: [0.5, 0.5, 0] }, { shading: 'lambert', opacity: 0.4 })), SIZE),
  )
  expect(glass.querySelectorAll('g[opacity="0.4"] > path:not([fill-opacity])')).toHaveLength(3)
})

test('gradient ids are the same for the same picture, and differ between two', () => {
  const ball = (color) => toSVG(sceneOf(mesh(sphere(), {}, { color, shading: 'lambert', smooth: true })), SIZE)
  const ids = (markup) => [...parse(markup).querySelectorAll('[id]')].map((element) => element.id)
  expect(ball('red')).toBe(ball('red'))
  const all = [...ids(ball('red')), ...ids(ball('blue'))]
  expect(all.length).toBeGreaterThan(100)
  expect(new Set(all).size).toBe(all.length)
})

test("a picture's text and attributes stay text", () => {
  const text = '</text><script>"&'
  const svg = () => ({ tag: 'text', attributes: { 'font-family': text }, children: [`${text}\u0000\ud800`] })
  const picture = { width: 10, height: 10, svg, bitmap: () => null }
  const drawn = parse(toSVG(sceneOf(mesh(box({ size: [50, 50, 0] }), {}, { picture })), SIZE))
  expect(drawn.querySelector('script')).toBeNull()
  expect(drawn.querySelector('text').textContent).toBe(`${text}\ufffd\ufffd`)
  expect(drawn.querySelector('text').getAttribute('font-family')).toBe(text)
})

test('after any changes, the live element holds what an export does', () => {
  const renderer = new Renderer({ backend: svgBackend, container: document.body })
  const describe = (element) => [
    element.tagName,
    // The live element has styles besides, which keep a page's CSS out.
    Object.fromEntries(
      [...element.attributes].filter(({ name }) => name !== 'style').map(({ name, value }) => [name, value]),
    ),
    [...element.children].map(describe),
  ]
  for (let seed = 1; seed < 7; seed++) {
    const scene = randomScene(seed)
    scene.children[1].material.set({ shading: 'lambert', opacity: seed % 2 ? 0.5 : 1, wireframe: seed === 4 })
    const options = { ...SIZE, background: seed % 3 ? 'navy' : undefined }
    renderer.render(scene, options)
    // In a page the definitions come first.
    const [[, , definitions], shapes] = describe(renderer.element)[2]
    expect([shapes, ...definitions]).toEqual(describe(parse(toSVG(scene, options)))[2])
  }
  renderer.dispose()
  expect(document.body.children).toHaveLength(0)
})
