import { Projector, svgBackend, webglBackend, type Backend, type RenderOptions, type Scene } from 'lambent/core'
import { CanvasPen } from '../../../src/backends/canvas/canvas-pen.ts'
import { PixelPainter } from '../../../src/backends/canvas/pixel-painter.ts'
import { screenshot } from '../../support/screenshot.ts'
import { createStage, HEIGHT, show, WIDTH } from '../../support/stage.ts'

export type Image = (x: number, y: number) => number[]

/** The canvas backend picks a painter by the work. These hold it to one. */
const canvasWith = (name: string, painter: 'paths' | 'pixels'): Backend => ({
  name,
  create() {
    const element = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT })
    const context = element.getContext('2d') as CanvasRenderingContext2D
    return {
      element,
      draw(frame) {
        const primitives = new Projector().project(frame)
        if (painter === 'paths') new CanvasPen(context).draw(frame, primitives)
        else new PixelPainter().draw(frame, primitives, context)
      },
      dispose() {},
    }
  },
})

export const canvasPaths = canvasWith('canvas paths', 'paths')
export const canvasPixels = canvasWith('canvas pixels', 'pixels')
export const CPU_BACKENDS = [canvasPaths, canvasPixels, svgBackend]

/** Draws a scene with WebGL and then each of `others`, side by side, and returns what the screen shows of each. */
export async function photograph(scene: Scene, others: Backend[], options?: Partial<RenderOptions>): Promise<Image[]> {
  const container = createStage()
  const backends = [webglBackend, ...others]
  for (const backend of backends) show(backend, scene, options, { container })
  const shot = await screenshot(container)
  return backends.map((_, i) => (x, y) => shot.pixel(i * WIDTH + x, y))
}

export const difference = (a: number[], b: number[]) =>
  Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2]))

/** In 255ths: a larger step between neighbours is an edge, and a larger difference between pictures is wrong. */
export const TOLERANCE = 8

export function isNearEdge(image: Image, x: number, y: number): boolean {
  const middle = image(x, y)
  for (let i = 0; i < 9; i++) {
    const near = image(
      Math.min(WIDTH - 1, Math.max(0, x + (i % 3) - 1)),
      Math.min(HEIGHT - 1, Math.max(0, y + Math.floor(i / 3) - 1)),
    )
    if (difference(near, middle) > TOLERANCE) return true
  }
  return false
}

/** Returns a function that gives the percentage of an image's pixels, away from the reference's edges, that are wrong. */
export function judgeAgainst(reference: Image): (image: Image) => number {
  const expected: [x: number, y: number, color: number[]][] = []
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) if (!isNearEdge(reference, x, y)) expected.push([x, y, reference(x, y)])
  }
  return (image) =>
    (100 * expected.filter(([x, y, color]) => difference(color, image(x, y)) > TOLERANCE).length) / expected.length
}
