// @vitest-environment jsdom
import { expect, test, vi } from 'vitest'
import { Renderer, svgBackend, webglBackend } from 'lambent/core'

test('gives way to the fallback, in silence, where there is no WebGL 2', () => {
  const errors = vi.spyOn(console, 'error')
  const renderer = new Renderer({ backend: webglBackend, fallback: svgBackend, container: document.body })
  expect(renderer.backend).toBe(svgBackend)
  expect(errors).not.toHaveBeenCalled()
})
