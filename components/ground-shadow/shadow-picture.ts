import type { Picture, SvgElement } from '../../src/scene/picture.ts'
import { element, toHex } from '../backgrounds/svg-art.ts'
import { contoursOf } from './contours.ts'

/** SVG shows this many steps of darkness, each a path that lies over the lighter ones. */
const LEVELS = 64
/** Its corners are whole numbers, in this many parts of a cell. */
const PARTS = 8

/** A picture whose alpha is `darkness`. Each form is made when a backend first asks for it. */
export function shadowPicture(darkness: Float32Array, columns: number, rows: number): Picture {
  let bitmap: ReturnType<Picture['bitmap']>
  let contours: number[][][] | undefined
  return {
    width: columns * PARTS,
    height: rows * PARTS,
    soft: true,
    bitmap: () => (bitmap ??= { width: columns, height: rows, data: toPixels(darkness) }),
    svg(tint, inPerspective) {
      contours ??= contoursOf(darkness, columns, LEVELS)
      const paths = contours.flatMap((loops, level): SvgElement[] => {
        const d = loops.map((loop) => toPath(loop, inPerspective)).join('')
        // Of the light that the paths below let through, this takes the share that leaves one step less.
        return d ? [element('path', { d, 'fill-opacity': Number((1 / (LEVELS - level)).toFixed(4)) })] : []
      })
      return element('g', { fill: toHex(tint) }, paths)
    },
  }
}

function toPixels(darkness: Float32Array): Uint8ClampedArray {
  const data = new Uint8ClampedArray(darkness.length * 4).fill(255)
  for (let i = 0; i < darkness.length; i++) data[i * 4 + 3] = darkness[i] * 255
  return data
}

function toPath(loop: number[], inPerspective: (x: number, y: number) => number[]): string {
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
