import type { Target } from './target.ts'

export type SpanGrid = Pick<Target, 'width' | 'height' | 'scaleX' | 'scaleY' | 'spans'>

/**
 * Finds the samples whose centres lie in a convex polygon that is wound clockwise with y down. `corners` holds x and y at every
 * third place from `first` up to `end`. Row y gets its columns from `spans[2y]` up to `spans[2y + 1]`, and the rows are returned
 * as `top | bottom << 16`. An edge is always followed downward, so two polygons that share it share out its samples exactly.
 */
export function findSpans(corners: Float64Array, first: number, end: number, grid: SpanGrid): number {
  const { width, height, scaleX, scaleY, spans } = grid
  let top = height
  let bottom = 0
  for (let from = end - 3, to = first; to < end; from = to, to += 3) {
    const side = corners[to + 1] > corners[from + 1] ? 1 : 0
    const upper = side ? from : to
    const lower = side ? to : from
    const x = corners[upper] * scaleX - 0.5
    const y = corners[upper + 1] * scaleY - 0.5
    const lowerY = corners[lower + 1] * scaleY - 0.5
    const slope = (corners[lower] * scaleX - 0.5 - x) / (lowerY - y)
    const firstRow = Math.max(0, Math.ceil(y) | 0)
    const endRow = Math.min(height, Math.ceil(lowerY) | 0)
    for (let row = firstRow; row < endRow; row++) {
      const column = Math.ceil(x + (row - y) * slope) | 0
      spans[row * 2 + side] = column < 0 ? 0 : column > width ? width : column
    }
    top = Math.min(top, firstRow)
    bottom = Math.max(bottom, endRow)
  }
  return top | (bottom << 16)
}
