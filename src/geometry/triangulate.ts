import { LambentError } from '../errors/lambent-error.ts'
import { ALL_SIDES, type Topology } from './topology.ts'

/** A polygon's vertex indices, counter-clockwise from the front; or an outline with holes, wound either way. */
export type Face = ArrayLike<number> | { outline: ArrayLike<number>; holes: readonly ArrayLike<number>[] }

export type AddTriangle = (a: number, b: number, c: number, outline: number) => void
type EarCutter = (positions: Float32Array, rings: ArrayLike<number>[], add: AddTriangle) => void

/** Thrown for a polygon that no fan can cover, until `cut-ears.ts` has loaded. */
export class MissingEarCutter extends LambentError {}

let cutEars: EarCutter = () => {
  throw new MissingEarCutter(
    'a concave polygon needs code that lambent/lite fetches only for elements. Give it to <geometry>, or import from lambent/core.',
  )
}

export function provideEarCutter(cutter: EarCutter): void {
  cutEars = cutter
}

export const ringsOf = (face: Face): ArrayLike<number>[] => ('outline' in face ? [face.outline, ...face.holes] : [face])

/** The most triangles that a face can become. */
export function countTriangles(face: Face): number {
  if (!('outline' in face)) return face.length - 2
  return face.holes.reduce((sum, hole) => sum + hole.length + 2, face.outline.length - 2)
}

/** Cuts polygons, concave or bent ones too, into triangles that keep their winding. Indices must be in range. */
export function triangulate(positions: Float32Array, faces: readonly Face[], lines: Uint32Array): Topology {
  const most = faces.reduce((sum, face) => sum + countTriangles(face), 0)
  const triangles = new Uint32Array(most * 3)
  const outlines = new Uint8Array(most)
  const faceStarts = new Uint32Array(faces.length + 1)
  let count = 0
  const add = (a: number, b: number, c: number, outline: number) => {
    triangles[count * 3] = a
    triangles[count * 3 + 1] = b
    triangles[count * 3 + 2] = c
    outlines[count++] = outline
  }
  faces.forEach((face, index) => {
    if ('outline' in face) cutEars(positions, ringsOf(face), add)
    else if (face.length === 3) add(face[0], face[1], face[2], ALL_SIDES)
    else {
      // A quad's reflex corner sees the other three. A bow-tie has no right answer, but two triangles keep its mesh closed.
      const reflex = findReflex(flatten(positions, [face]))
      if (reflex < 0 || face.length === 4) fan(face, Math.max(reflex, 0), add)
      else cutEars(positions, [face], add)
    }
    faceStarts[index + 1] = count
  })
  if (count === most) return { triangles, faceStarts, outlines, lines }
  return { triangles: triangles.slice(0, count * 3), faceStarts, outlines: outlines.slice(0, count), lines }
}

/** Drops the axis that the outline faces most (by Newell's normal), so that it runs counter-clockwise in x, y pairs. */
export function flatten(positions: Float32Array, rings: ArrayLike<number>[]): number[] {
  const outline = rings[0]
  let facing = 0
  let largest = 0
  for (let axis = 0; axis < 3; axis++) {
    const u = (axis + 1) % 3
    const v = (axis + 2) % 3
    let area = 0
    for (let i = 0; i < outline.length; i++) {
      const a = outline[i] * 3
      const b = outline[(i + 1) % outline.length] * 3
      area += (positions[a + u] - positions[b + u]) * (positions[a + v] + positions[b + v])
    }
    if (Math.abs(area) > Math.abs(largest)) {
      largest = area
      facing = axis
    }
  }
  const flat: number[] = []
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i++) {
      const at = ring[i] * 3
      flat.push(positions[at + ((facing + 1) % 3)], positions[at + ((facing + 2) % 3)] * (largest < 0 ? -1 : 1))
    }
  }
  return flat
}

/** The first corner at which the outline turns right, or -1 if it is convex. */
function findReflex(flat: number[]): number {
  const count = flat.length / 2
  for (let i = 0; i < count; i++) if (turn(flat, (i || count) - 1, i, (i + 1) % count) < 0) return i
  return -1
}

function fan(face: ArrayLike<number>, hub: number, add: AddTriangle): void {
  const count = face.length
  for (let i = 1; i < count - 1; i++) {
    add(face[hub], face[(hub + i) % count], face[(hub + i + 1) % count], (i === 1 ? 3 : 2) | (i === count - 2 ? 4 : 0))
  }
}

/** Above 0 where the path through three of the flattened corners turns left. */
export const turn = (flat: number[], a: number, b: number, c: number) =>
  (flat[b * 2] - flat[a * 2]) * (flat[c * 2 + 1] - flat[a * 2 + 1]) -
  (flat[b * 2 + 1] - flat[a * 2 + 1]) * (flat[c * 2] - flat[a * 2])
