import { LINE } from '../../../pipeline/primitives.ts'
import type { Target } from '../../../raster/target.ts'
import { shadeOf, vivid } from '../tone.ts'
import { isEdge } from './is-edge.ts'
import { isStroke, type Mode } from './mode.ts'

const ACROSS = 4
const DOWN = 8
/** An edge's slope is fitted to the samples this far around a place on it. */
const REACH = 4

/** The last line found: the rows it falls in one column, and the sample that has its colour. Fields, so nothing is boxed. */
const line = { slope: 0.5, sample: 0 }

/**
 * Picks the character that has the slope and height of the line through a cell. A steep line gets one a row, where it crosses
 * the row's middle, and a shallow one likewise one a column, so lines are one character thick and a grazed cell stays empty.
 */
export const edges: Mode = {
  across: ACROSS,
  down: DOWN,
  charset: ' ',
  write(samples, first, cells, column, row, tone) {
    const cell = row * cells.columns + column
    const drawn = followStrokes(samples, first, column, row) || followEdges(samples, first)
    const at = drawn ? line.sample : first + (DOWN / 2) * samples.width + ACROSS / 2
    const covered = drawn || (samples.owner[at] >= 0 && !isStroke(samples, at))
    cells.text[cell] = drawn || (covered ? shadeOf(samples.color[at], column, row, tone, false) : ' ')
    cells.ink[cell] = covered ? vivid(samples.color[at], tone) : 0
  },
}

/** For a line that crosses the middle of the cell's row. */
function steepCharacter(): string {
  const steepness = Math.abs(line.slope)
  return steepness > 2.2 ? '|' : steepness < 0.5 ? '' : line.slope < 0 ? '/' : '\\'
}

/**
 * For a line that crosses the middle of the cell's column, `height` eighths below its top, from 2 to 9. An underscore lies at
 * the very foot of its cell, so it also stands for the top of the cell below.
 */
function shallowCharacter(height: number): string {
  const steepness = Math.abs(line.slope)
  if (steepness > 0.8 || !(height >= 2 && height <= 9)) return ''
  if (height > 7 || steepness < 0.1) return height > 6 ? '_' : '-'
  return height > 5 ? '.' : height > 3 || steepness < 0.2 ? '-' : line.slope < 0 ? "'" : '`'
}

/** Lines and points know their own place and slope. Of those that show in the cell, the most central speaks for it. */
function followStrokes(samples: Target, first: number, column: number, row: number): string {
  const { kind, start, corners, radius } = samples.primitives
  const perX = samples.scaleX / ACROSS
  const perY = samples.scaleY / DOWN
  let best = ''
  let least = Infinity
  for (let i = 0; i < ACROSS * (DOWN + 2); i++) {
    const at = first + ((i / ACROSS) | 0) * samples.width + (i % ACROSS)
    if (at >= samples.owner.length || !isStroke(samples, at)) continue
    const away = Math.abs((i % ACROSS) - (ACROSS - 1) / 2) + Math.abs(((i / ACROSS) | 0) - (DOWN - 1) / 2)
    if (away >= least) continue
    const stroke = samples.owner[at]
    const from = start[stroke] * 3
    const to = start[stroke + 1] * 3 - 3
    const x = corners[from] * perX - column
    const dx = (corners[to] - corners[from]) * perX
    const y = corners[from + 1] * perY - row
    const dy = (corners[to + 1] - corners[from + 1]) * perY
    line.slope = dy / dx
    const crossesRow = Math.floor(x + (0.5 - y) / line.slope) === 0 && i < ACROSS * DOWN
    let character =
      (crossesRow && steepCharacter()) || shallowCharacter(Math.round((y + (0.5 - x) * line.slope) * DOWN))
    // What is too small to cross anything is still marked, as is an edge's share of the picture's top.
    const small = Math.abs(dx) + Math.abs(dy) < 0.5 || (row === 0 && i < ACROSS * 2)
    if (!character && small && i < ACROSS * DOWN)
      character = kind[stroke] !== LINE && radius[stroke] * perX > 0.4 ? 'o' : i < ACROSS * 3 ? "'" : '.'
    if (!character) continue
    best = character
    line.sample = at
    least = away
  }
  return best
}

/** Looks for an edge between faces along the cell's middle row, and then down its middle column. */
function followEdges(samples: Target, first: number): string {
  const { width } = samples
  let character = ''
  for (let x = 0; x < ACROSS && !character; x++)
    if (fitEdge(samples, first + (DOWN / 2) * width + x, 0)) character = steepCharacter()
  for (let y = 1; y <= DOWN && !character; y++)
    if (fitEdge(samples, first + y * width + ACROSS / 2, 1)) character = shallowCharacter(y + 1)
  return character
}

/** If an edge follows a sample along `axis`, sets `line` from the principal axis of the places around where it does too. */
function fitEdge(samples: Target, at: number, axis: number): boolean {
  if (!isEdge(samples, at, axis)) return false
  const { owner, depth, width } = samples
  const next = at + (axis ? width : 1)
  line.sample = owner[at] < 0 || (owner[next] >= 0 && depth[next] > depth[at]) ? next : at
  const column = at % width
  let count = 0
  let sumX = 0
  let sumY = 0
  let xx = 0
  let xy = 0
  let yy = 0
  for (let y = -REACH; y <= REACH; y++) {
    for (let x = Math.max(-REACH, -column); x <= REACH && column + x < width; x++) {
      for (let side = 0; side < 2; side++) {
        if (!isEdge(samples, at + y * width + x, side)) continue
        const px = x - side / 2
        const py = y + side / 2
        count++
        sumX += px
        sumY += py
        xx += px * px
        xy += px * py
        yy += py * py
      }
    }
  }
  const angle = Math.atan2(2 * (xy * count - sumX * sumY), (xx - yy) * count - sumX * sumX + sumY * sumY) / 2
  line.slope = (Math.tan(angle) * ACROSS) / DOWN
  return true
}
