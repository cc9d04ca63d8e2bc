import '../../geometry/cut-ears.ts'
import { ALL_SIDES, triangleTopology, type Topology } from '../../geometry/topology.ts'
import { triangulate } from '../../geometry/triangulate.ts'
import type { IntList } from './lists.ts'

/** As `triangulate`, for polygons laid end to end in `corners`, with no array made for a triangle or a plain quad. */
export function cutPolygons(positions: Float32Array, corners: Uint32Array, sizes: IntList): Topology {
  if (corners.length === sizes.length * 3) return triangleTopology(corners)
  const most = corners.length - sizes.length * 2
  const triangles = new Uint32Array(most * 3)
  const outlines = new Uint8Array(most)
  const faceStarts = new Uint32Array(sizes.length + 1)
  const lines = new Uint32Array(0)
  let count = 0
  const add = (first: number, second: number, outline: number) => {
    triangles[count * 3] = corners[first]
    triangles[count * 3 + 1] = corners[second]
    triangles[count * 3 + 2] = corners[second + 1]
    outlines[count++] = outline
  }
  for (let face = 0, at = 0; face < sizes.length; at += sizes.items[face++]) {
    const size = sizes.items[face]
    if (size === 3) add(at, at + 1, ALL_SIDES)
    else if (size === 4 && holdsFirstDiagonal(positions, corners, at)) {
      add(at, at + 1, 0b011)
      add(at, at + 2, 0b110)
    } else {
      const cut = triangulate(positions, [corners.subarray(at, at + size)], lines)
      triangles.set(cut.triangles, count * 3)
      outlines.set(cut.outlines, count)
      count += cut.outlines.length
    }
    faceStarts[face + 1] = count
  }
  return { triangles: triangles.subarray(0, count * 3), outlines: outlines.subarray(0, count), faceStarts, lines }
}

/** Whether a quad's second and fourth corners lie on opposite sides of the diagonal from its first. */
function holdsFirstDiagonal(p: Float32Array, corners: Uint32Array, at: number): boolean {
  let bd = 0
  let bc = 0
  let cd = 0
  let cc = 0
  for (let axis = 0; axis < 3; axis++) {
    const a = p[corners[at] * 3 + axis]
    const b = p[corners[at + 1] * 3 + axis] - a
    const c = p[corners[at + 2] * 3 + axis] - a
    const d = p[corners[at + 3] * 3 + axis] - a
    bd += b * d
    bc += b * c
    cd += c * d
    cc += c * c
  }
  // (b × c) · (c × d), by Lagrange's identity.
  return bc * cd - bd * cc > 0
}
