import { clamp } from '../../src/geometry/vector.ts'
import type { Size } from '../frame-state.ts'

/** How content lies on its place. */
export interface Anchor {
  /** The shares of its width and height that are left of the place and above it. */
  x: number
  y: number
  /** Its offset, in CSS pixels. */
  right: number
  down: number
}

/** CSS pixels between the content and an edge. */
const GAP = 4

/** The content's CSS `translate`. Percentages there are of its own size, so nothing has to be measured as that changes. */
export function slideIntoView(x: number, y: number, anchor: Anchor, { width, height }: Size): string {
  return `${slide(x, anchor.x, anchor.right, width)} ${slide(y, anchor.y, anchor.down, height)}`
}

function slide(place: number, share: number, offset: number, side: number): string {
  // Past an edge it slides no further, and so leaves with its place.
  const at = Math.round(clamp(place, 0, side) + offset)
  return `clamp(${share * 100}% + ${GAP - at}px, 0px, ${share * 100 - 100}% + ${side - GAP - at}px)`
}
