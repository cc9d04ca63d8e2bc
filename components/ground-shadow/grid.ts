/** Square cells on the floor, in rows that run along x, from the back to the front. */
export interface Grid {
  /** The least x and z. */
  left: number
  back: number
  /** The side of a cell. */
  step: number
  columns: number
  rows: number
}

/** The most cells in all, and along one side. */
const MOST_CELLS = 160 * 160
const LONGEST_SIDE = 512
/** Sizes of cell between one and its double. */
const SIZES_AN_OCTAVE = 4

/** Covers a box and a margin around it. Cells stay where they are while the box changes a little, so the shadow does not shimmer. */
export function gridAround(min: number[], max: number[], margin: number): Grid {
  const [width, depth] = [0, 2].map((axis) => max[axis] - min[axis] + 2 * margin)
  const least = Math.max(Math.sqrt((width * depth) / MOST_CELLS), Math.max(width, depth) / LONGEST_SIDE)
  const step = 2 ** (Math.ceil(Math.log2(least) * SIZES_AN_OCTAVE) / SIZES_AN_OCTAVE)
  // Room for the least blur, which even a shadow with no softness gets.
  const spare = 4
  const [column, row] = [0, 2].map((axis) => Math.floor((min[axis] - margin) / step) - spare)
  const [lastColumn, lastRow] = [0, 2].map((axis) => Math.ceil((max[axis] + margin) / step) + spare)
  return { left: column * step, back: row * step, step, columns: lastColumn - column, rows: lastRow - row }
}
