import { createBuffers, type GeometryBuffers } from '../../geometry/buffers.ts'
import { Geometry } from '../../geometry/geometry.ts'
import { checkGeometrySize } from '../../geometry/limits.ts'
import { CREASE_ANGLE } from '../../geometry/shapes/dimensions.ts'
import { extrusion } from '../../geometry/shapes/extrusion.ts'
import type { Line } from './clusters.ts'
import type { SolidTextStyle } from './font.ts'

interface Piece {
  buffers: GeometryBuffers
  x: number
  y: number
}

/** A block of text as one geometry. A letter that comes again is extruded only once. */
export function buildSolid(
  text: string,
  style: SolidTextStyle,
  capHeight: number,
  setLine: (row: string) => Line,
): Geometry {
  const { size, depth, bevel, lineHeight } = style
  const [left, above] = style.origin
  const solids = new Map<string, GeometryBuffers>()
  const pieces: Piece[] = []
  let triangles = 0
  text.split('\n').forEach((row, index, rows) => {
    const { width, clusters } = setLine(row)
    // Capitals are centred in their line.
    const baseline = (rows.length * above - index - 0.5) * lineHeight - capHeight / 2
    for (const cluster of clusters) {
      let buffers = solids.get(cluster.key)
      if (!buffers) {
        const outline = cluster.outline().map((ring) => ring.map(([x, y]) => [x * size, y * size]))
        solids.set(cluster.key, (buffers = extrusion({ outline, depth, bevel }).buffers))
      }
      checkGeometrySize('SolidText', 'children', text, (triangles += buffers.topology.outlines.length))
      pieces.push({ buffers, x: (cluster.x - width * left) * size, y: (cluster.y + baseline) * size })
    }
  })
  return new Geometry(join(pieces))
}

function join(pieces: Piece[]): GeometryBuffers {
  const total = (count: (buffers: GeometryBuffers) => number) =>
    pieces.reduce((sum, { buffers }) => sum + count(buffers), 0)
  const positions = new Float32Array(total(({ positions }) => positions.length))
  const outlines = new Uint8Array(total(({ topology }) => topology.outlines.length))
  const triangles = new Uint32Array(outlines.length * 3)
  const faceStarts = new Uint32Array(total(({ topology }) => topology.faceStarts.length - 1) + 1)
  let [vertex, triangle, face] = [0, 0, 0]
  for (const { buffers, x, y } of pieces) {
    const { topology } = buffers
    const shift = [x, y, 0]
    buffers.positions.forEach((value, i) => (positions[vertex * 3 + i] = value + shift[i % 3]))
    topology.triangles.forEach((index, i) => (triangles[triangle * 3 + i] = vertex + index))
    topology.faceStarts.forEach((start, i) => (faceStarts[face + i] = triangle + start))
    outlines.set(topology.outlines, triangle)
    vertex += buffers.positions.length / 3
    triangle += topology.outlines.length
    face += topology.faceStarts.length - 1
  }
  const lines = new Uint32Array(0)
  return createBuffers(positions, { triangles, faceStarts, outlines, lines }, { creaseAngle: CREASE_ANGLE })
}
