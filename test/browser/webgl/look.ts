import { expect } from 'vitest'
import { webglBackend, type RenderOptions, type Scene } from 'lambent/core'
import { HEIGHT, show, WIDTH } from '../../support/stage.ts'
import { difference } from '../parity/compare.ts'

/** Draws a scene with WebGL. `look` draws it again, and reads the canvas before the browser can discard it. */
export function open(scene: Scene, options?: Partial<RenderOptions>) {
  const { renderer, render } = show(webglBackend, scene, options)
  const canvas = renderer.element as HTMLCanvasElement
  const look = (changes?: Partial<RenderOptions>) => {
    render(changes)
    const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d', { willReadFrequently: true })
    context?.drawImage(canvas, 0, 0)
    const { data } = context?.getImageData(0, 0, canvas.width, canvas.height) as ImageData
    /** The pixel whose bottom left corner is at x, y in CSS pixels from the centre, with y up. */
    return (x: number, y: number) => {
      const ratio = canvas.width / WIDTH
      const at = ((Math.ceil((HEIGHT / 2 - y) * ratio) - 1) * canvas.width + Math.floor((WIDTH / 2 + x) * ratio)) * 4
      return [...data.subarray(at, at + 4)]
    }
  }
  return { renderer, canvas, render, look }
}

export function expectColor(seen: number[], expected: number[], tolerance = 2) {
  expect(difference(seen, expected), `saw ${seen.join()} for ${expected.join()}`).toBeLessThanOrEqual(tolerance)
}

export const BLACK = [0, 0, 0]
export const RED = [255, 0, 0]
export const GREEN = [0, 255, 0]
export const BLUE = [0, 0, 255]
export const WHITE = [255, 255, 255]
