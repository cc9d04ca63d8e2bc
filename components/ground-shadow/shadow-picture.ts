import type { Picture, SvgElement } from '../../src/scene/picture.ts'
import { element, idFor, toHex } from '../backgrounds/svg-art.ts'
import { contoursOf } from './contours.ts'

type InPerspective = Parameters<Picture['svg']>[1]

/** SVG shows this many steps of darkness, each a path that lies over the lighter ones. */
const LEVELS = 64
/** Its corners are whole numbers, in this many parts of a cell. */
const PARTS = 8

/** A picture whose alpha is `darkness`. Each form is made when a backend first asks for it. */
export function shadowPicture(darkness: Float32Array, columns: number, rows: number): Picture {
  const [width, height] = [columns * PARTS, rows * PARTS]
  let bitmap: ReturnType<Picture['bitmap']>
  let contours: number[][][] | undefined
  return {
    width,
    height,
    soft: true,
    bitmap: () => (bitmap ??= { width: columns, height: rows, data: toPixels(darkness) }),
    svg(tint, inPerspective) {
      contours ??= contoursOf(darkness, columns, LEVELS)
      const paths = contours.flatMap((loops, level): SvgElement[] => {
        const d = loops.map((loop) => toPath(loop, inPerspective)).join('')
        const grey = (level + 1) / LEVELS
        return d ? [element('path', { d, fill: toHex([grey, grey, grey]) })] : []
      })
      // See-through paths would add up their rounding errors, where opaque greys in a mask do not.
      const id = idFor(paths)
      const box = boxAround(inPerspective, width, height)
      return element('g', {}, [
        element('mask', { id, maskUnits: 'userSpaceOnUse', ...box }, paths),
        element('rect', { ...box, fill: toHex(tint), mask: `url(#${id})` }),
      ])
    },
  }
}

function toPixels(darkness: Float32Array): Uint8ClampedArray {
  const data = new Uint8ClampedArray(darkness.length * 4).fill(255)
  for (let i = 0; i < darkness.length; i++) data[i * 4 + 3] = darkness[i] * 255
  return data
}

function toPath(loop: number[], inPerspective: InPerspective): string {
  if (loop.length < 6) return ''
  let path = ''
  let lastX = 0
  let lastY = 0
  for (let i = 0; i < loop.length; i += 2) {
    const [x, y] = inPerspective(loop[i] * PARTS, loop[i + 1] * PARTS).map(Math.round)
    path += `${i === 0 ? 'M' : i === 2 ? 'l' : ' '}${x - lastX} ${y - lastY}`
    lastX = x
    lastY = y
  }
  return `${path.replaceAll(' -', '-')}z`
}

function boxAround(inPerspective: InPerspective, width: number, height: number) {
  const corners = [0, width].flatMap((x) => [0, height].map((y) => inPerspective(x, y).map(Math.round)))
  const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]))
  const [x, y] = [Math.min(...xs), Math.min(...ys)]
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y }
}
