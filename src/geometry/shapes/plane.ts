import { boolean } from '../../errors/checks.ts'
import { createBuffers } from '../buffers.ts'
import { defineShape } from '../define-shape.ts'
import { checkGeometrySize } from '../limits.ts'
import { triangleTopology } from '../topology.ts'
import { cellCounts, length } from './dimensions.ts'

export interface PlaneOptions {
  /** Along x, in units. Default: 200. */
  width?: number
  /** Along y, in units. Default: 200. */
  height?: number
  /** Cells, as `[across, down]` or one number for both. Each is two triangles. Default: 1. */
  segments?: number | readonly number[]
  /** Whether `wireframe` and `stroke` draw each cell's diagonal. Default: false. */
  diagonals?: boolean
}

const defaults: Required<PlaneOptions> = { width: 200, height: 200, segments: 1, diagonals: false }

// Each triangle's last side is its cell's diagonal.
const WITHOUT_DIAGONAL = 0b011

/** A grid that faces +z. Its vertices run row by row from the top left, and its cells split along "/". */
export const plane = defineShape<PlaneOptions>('plane', defaults, ({ width, height, segments, diagonals }) => {
  length('plane', 'width', width)
  length('plane', 'height', height)
  const [across, down] = cellCounts('plane', segments, 1, 1)
  checkGeometrySize('plane', 'segments', segments, across * down * 2)
  const positions = new Float32Array((across + 1) * (down + 1) * 3)
  const triangles = new Uint32Array(across * down * 6)
  for (let row = 0, vertex = 0, at = 0; row <= down; row++) {
    for (let column = 0; column <= across; column++, vertex++) {
      positions[vertex * 3] = (column / across - 0.5) * width
      positions[vertex * 3 + 1] = (0.5 - row / down) * height
      if (row === down || column === across) continue
      triangles[at] = triangles[at + 5] = vertex + 1
      triangles[at + 1] = vertex
      triangles[at + 2] = triangles[at + 3] = vertex + across + 1
      triangles[at + 4] = vertex + across + 2
      at += 6
    }
  }
  const topology = triangleTopology(triangles)
  if (!boolean('plane', 'diagonals', diagonals)) topology.outlines.fill(WITHOUT_DIAGONAL)
  return createBuffers(positions, topology)
})
