import { numbersIn, readLength } from './units.ts'

export type Attributes = Record<string, string | undefined>

/** What percentages that are neither across nor down refer to. */
export const diagonalOf = ([width, height]: number[]): number => Math.hypot(width, height) / Math.SQRT2

/** The path data that an element stands for, or `undefined` if it is no shape. */
export function pathDataOf(name: string, attributes: Attributes, viewport: number[]): string | undefined {
  const across = (key: string) => readLength(attributes[key], viewport[0])
  const down = (key: string) => readLength(attributes[key], viewport[1])
  const point = (x: string, y: string) => [across(x) ?? 0, down(y) ?? 0]
  const radii = [across('rx') ?? down('ry') ?? 0, down('ry') ?? across('rx') ?? 0]
  switch (name) {
    case 'path':
      return attributes.d ?? ''
    case 'rect':
      return roundedBox(point('x', 'y'), point('width', 'height'), radii)
    case 'circle': {
      const radius = readLength(attributes.r, diagonalOf(viewport)) ?? 0
      return ellipse(point('cx', 'cy'), [radius, radius])
    }
    case 'ellipse':
      return ellipse(point('cx', 'cy'), radii)
    case 'line':
      return `M${point('x1', 'y1')} ${point('x2', 'y2')}`
    case 'polyline':
    case 'polygon': {
      const numbers = numbersIn(attributes.points)
      return numbers.length < 4 ? '' : `M${numbers.slice(0, numbers.length & ~1)}${name === 'polygon' ? 'Z' : ''}`
    }
  }
}

const ellipse = ([x, y]: number[], [rx, ry]: number[]) => roundedBox([x - rx, y - ry], [rx * 2, ry * 2], [rx, ry])

function roundedBox([x, y]: number[], [width, height]: number[], radii: number[]): string {
  if (width <= 0 || height <= 0) return ''
  if (Math.min(...radii) <= 0) return `M${x} ${y}h${width}v${height}h${-width}Z`
  const rx = Math.min(radii[0], width / 2)
  const ry = Math.min(radii[1], height / 2)
  const [w, h] = [width - rx * 2, height - ry * 2]
  const corner = (dx: number, dy: number) => `a${rx} ${ry} 0 0 1 ${dx} ${dy}`
  return `M${x + rx} ${y}h${w}${corner(rx, ry)}v${h}${corner(-rx, ry)}h${-w}${corner(-rx, -ry)}v${-h}${corner(rx, -ry)}Z`
}
