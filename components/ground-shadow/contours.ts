/** In cells: how far a contour may stray where corners are left out. */
const TOLERANCE = 0.15

/**
 * Marching squares. For each of `levels` equal steps from 0 to 1, gives the loops around the values that are past the middle of
 * that step, as x, y pairs. The first value lies at 0.5, 0.5, and those along the border must be 0.
 */
export function contoursOf(values: Float32Array, columns: number, levels: number): number[][][] {
  const contours = Array.from({ length: levels }, (): number[][] => [])
  const traced = new Set<number>()
  const ways = [1, columns, -1, -columns]

  /** Walks round with the higher values on its right, starting between `start` and the lower value to its left. */
  function trace(start: number, level: number): number[] {
    const isInside = (at: number) => Math.round(values[at] * levels) > level
    const loop: number[] = []
    let inside = start
    let out = 2
    do {
      const outside = inside + ways[out]
      if (out === 2) traced.add(inside * levels + level)
      const along = (values[inside] - (level + 0.5) / levels) / (values[inside] - values[outside])
      const towards = out < 2 ? along : -along
      loop.push((inside % columns) + 0.5 + (out % 2 ? 0 : towards))
      loop.push(Math.floor(inside / columns) + 0.5 + (out % 2 ? towards : 0))
      const ahead = ways[(out + 1) % 4]
      if (!isInside(inside + ahead)) out = (out + 1) % 4
      else if (!isInside(outside + ahead)) inside += ahead
      else {
        inside = outside + ahead
        out = (out + 3) % 4
      }
    } while (inside !== start || out !== 2)
    return loop
  }

  for (let at = 1, before = 0; at < values.length; at++) {
    const here = Math.min(levels, Math.round(values[at] * levels))
    for (let level = before; level < here; level++) {
      if (!traced.has(at * levels + level)) contours[level].push(thinOut(trace(at, level)))
    }
    before = here
  }
  return contours
}

/** Keeps a corner only where the line from the last one that was kept would otherwise stray. */
function thinOut(loop: number[]): number[] {
  const kept = [loop[0], loop[1]]
  for (let from = 0, to = 4; to <= loop.length; to += 2) {
    const dx = loop[to % loop.length] - loop[from]
    const dy = loop[(to % loop.length) + 1] - loop[from + 1]
    const most = TOLERANCE * Math.sqrt(dx * dx + dy * dy)
    for (let i = from + 2; i < to; i += 2) {
      if (Math.abs((loop[i] - loop[from]) * dy - (loop[i + 1] - loop[from + 1]) * dx) < most) continue
      from = to - 2
      kept.push(loop[from], loop[from + 1])
      break
    }
  }
  return kept
}
