import type { Attributes } from './basic-shapes.ts'
import { SOLID } from './effects.ts'
import type { Group } from './layer.ts'
import { readPathData } from './path-data.ts'
import { IDENTITY, multiply, translation, type Matrix } from './transform.ts'
import { numbersIn, readLength } from './units.ts'

/** The root's size in user units, and the scale from those to the pixels that it asks to be shown at. */
export function readRootViewport({ viewBox, width, height, preserveAspectRatio }: Attributes) {
  const [, , w = readLength(width, 300) ?? 300, h = readLength(height, 150) ?? 150] = numbersIn(viewBox)
  const [across, down] = [width, height].map((text) => readLength(text, 0) ?? 0)
  const toPixels = fitViewBox([0, 0, w, h], across || (down * w) / h, down || (across * h) / w, preserveAspectRatio)
  const [x, , , y] = viewBox && toPixels[0] > 0 && toPixels[3] > 0 ? toPixels : IDENTITY
  return { viewport: [w, h], pixelScale: [x, y] }
}

/** Moves to an element's `x` and `y`. */
export function moveTo(outer: Matrix, viewport: number[], own: Attributes): Matrix {
  const [x, y] = [own.x, own.y].map((text, axis) => readLength(text, viewport[axis]) ?? 0)
  return multiply(outer, translation(x, y))
}

/** Enters a `<symbol>` or an inner `<svg>`, whose size a `<use>` may set. `crop` is the mask of its edges, unless it overflows. */
export function enterViewport(outer: Matrix, viewport: number[], own: Attributes, user?: Attributes) {
  const matrix = moveTo(outer, viewport, own)
  const [width, height] = ['width', 'height'].map(
    (key, axis) => readLength(user?.[key] ?? own[key], viewport[axis]) ?? viewport[axis],
  )
  const subpaths = readPathData(`M0 0H${width}V${height}H0z`, 'a viewport')
  const overflows = /^(visible|auto)$/i.test(own.overflow ?? '')
  const crop: Group | null = overflows ? null : { layers: [{ name: 'viewport', paint: SOLID, subpaths, matrix }] }
  const box = numbersIn(own.viewBox)
  if (!(box[2] > 0 && box[3] > 0)) return { matrix, viewport: [width, height], crop }
  const toViewport = fitViewBox(box, width, height, own.preserveAspectRatio)
  return { matrix: multiply(matrix, toViewport), viewport: box.slice(2), crop }
}

/** Fits a `viewBox` into a viewport at the origin, as `preserveAspectRatio` asks. */
function fitViewBox([x, y, w, h]: number[], width: number, height: number, aspect = ''): Matrix {
  if (aspect.includes('none')) return [width / w, 0, 0, height / h, (-x * width) / w, (-y * height) / h]
  const scale = (aspect.includes('slice') ? Math.max : Math.min)(width / w, height / h)
  const share = (axis: string) => (aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5)
  return [
    scale,
    0,
    0,
    scale,
    (width - w * scale) * share('x') - x * scale,
    (height - h * scale) * share('Y') - y * scale,
  ]
}
