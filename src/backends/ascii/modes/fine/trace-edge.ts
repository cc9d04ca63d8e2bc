import { PLANE_STRIDE } from '../../../../pipeline/depth-plane.ts'
import type { Target } from '../../../../raster/target.ts'
import { isEdge } from '../is-edge.ts'
import { ACROSS, DOWN, WINDOW, WINDOW_ACROSS, type CellView } from './cell-view.ts'
import type { Exposure } from './exposure.ts'
import { fitShape, HEAVY } from './shapes.ts'

/** The cosine of the least angle between flat faces that is drawn as a line, about 40°. Gentler ones show by their tone. */
const CREASE = 0.76
/** Out of 255. In fog, or at the rim of something see-through, a lesser step than this is no edge. */
const LEAST_STEP = 20
/** Faces that differ by this much ink need no line between them. */
const CLEAR_STEP = 70
const WELL_INKED = 110

/** Looks for an outline or a crease along the cell's middle row and column. One that misses both only grazes it. */
export function traceEdge(view: CellView, exposure: Exposure): void {
  const { samples, window } = view
  const { owner, color, depth } = samples
  for (let i = 0; i < ACROSS + DOWN && !view.text; i++) {
    const axis = i < ACROSS ? 0 : 1
    const at = window[axis ? (i - ACROSS) * WINDOW_ACROSS + (ACROSS >> 1) : (DOWN >> 1) * WINDOW_ACROSS + i]
    const next = at + (axis ? samples.width : 1)
    if (owner[at] === owner[next] || !isEdge(samples, at, axis, CREASE)) continue
    const front = nearness(samples, owner[at], at) >= nearness(samples, owner[next], at) ? at : next
    const back = at + next - front
    // Only what is opaque leaves its depth.
    const firm =
      !samples.frame.view.fog &&
      depth[front] >= Math.fround(nearness(samples, owner[front], front) - margin(samples, owner[front]))
    if (!firm && Math.abs(exposure.fromPaper(color[front]) - exposure.fromPaper(color[back])) < LEAST_STEP) continue
    const bare = owner[back] < 0
    const frontInk = exposure.inkFor(color[front])
    const backInk = bare ? 0 : exposure.inkFor(color[back])
    const byMass = Math.max(frontInk, backInk) > HEAVY && Math.abs(frontInk - backInk) > CLEAR_STEP
    // Between two well-inked faces, a partly filled cell would be a crack.
    if (byMass && axis && Math.min(frontInk, backInk) > WELL_INKED) continue
    const side = byMass && backInk > frontInk ? back : front
    const shape = fitShape(bare ? view.faces : sideOf(view, owner[side], owner[at + next - side]))
    view.text = byMass ? shape.solid : shape.line
    view.ink = exposure.legible(color[side])
  }
}

/** The mask of the samples that belong with face `a` rather than face `b`: by their mesh, or else by the nearer plane. */
function sideOf({ samples, window }: CellView, a: number, b: number): number {
  const { item } = samples.primitives
  let mask = 0
  for (let bit = 0; bit < WINDOW; bit++) {
    const at = window[bit]
    const face = samples.owner[at]
    if (face < 0 || face === b || item[face] !== item[a]) continue
    if (face !== a && item[a] === item[b]) {
      const own = nearness(samples, face, at)
      if (Math.abs(own - nearness(samples, a, at)) > Math.abs(own - nearness(samples, b, at))) continue
    }
    mask |= 1 << bit
  }
  return mask
}

/** The nearness of a face's plane at a sample, whether or not the face reaches that far. */
function nearness({ planes, width }: Target, face: number, at: number): number {
  if (face < 0) return -Infinity
  const plane = face * PLANE_STRIDE
  return planes[plane] * (at % width) + planes[plane + 1] * Math.floor(at / width) + planes[plane + 2]
}

const margin = ({ planes }: Target, face: number) => planes[face * PLANE_STRIDE + 3]
