import { box, canvasBackend, Renderer, svgBackend, type Backend, type BackendHost } from 'lambent/core'
import { expect, test } from 'vitest'
import { createStage, mesh, sceneOf, show } from '../support/stage.ts'

test('a backend that fails twice falls back once, and one that fails after disposal brings nothing back', () => {
  const hosts: BackendHost[] = []
  const failing: Backend = { name: 'failing', create: (host) => (hosts.push(host), svgBackend.create(host)) }
  const [scene, container] = [sceneOf(mesh(box(), {})), createStage()]
  const [kept, disposed] = [0, 1].map(() => show(failing, scene, {}, { container, fallback: canvasBackend }))
  disposed.renderer.dispose()
  hosts.forEach((host) => host.fail())
  const { element } = kept.renderer
  hosts[0].fail()
  expect([container.childElementCount, container.firstChild === element, element.localName]).toEqual([
    1,
    true,
    'canvas',
  ])
  expect(disposed.render({ width: 50 })).toBe(false)
})

test('a missing container, or a backend given by name, is refused', () => {
  expect(() => new Renderer({ backend: svgBackend, container: null })).toThrow('container={null}')
  expect(() => new Renderer({ backend: 'svg', container: createStage() })).toThrow('backend={"svg"}')
})
