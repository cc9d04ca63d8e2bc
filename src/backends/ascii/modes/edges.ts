import { LINE, POINT } from '../../../pipeline/primitives.ts'
import type { Target } from '../../../raster/target.ts'
import { shadeOf } from '../tone.ts'
import { isEdge } from './is-edge.ts'
import { isStroke, type Mode } from './mode.ts'

const ACROSS = 4
const DOWN = 8

/** A straight line through a cell: a point, in cells from its centre, and a direction. Fields, so that nothing is boxed. */
const line = { x: 0.5, y: 0.5, dx: 0.5, dy: 0.5, sample: 0 }

/** Finds the line that runs through each cell, and picks the character of that slope and height. */
export const edges: Mode = {
  across: ACROSS,
  down: DOWN,
  charset: ' ',
  write(samples, first, cells, column, row, tone) {
    const cell = row * cells.columns + column
    const center = first + (DOWN / 2) * samples.width + ACROSS / 2
    const drawn = followStrokes(samples, first, column, row) || (fitBoundary(samples, first) && characterForLine())
    const at = drawn ? line.sample : center
    const covered = drawn || (samples.owner[at] >= 0 && !isStroke(samples, at))
    cells.text[cell] = drawn || (covered ? shadeOf(samples.color[at], column, row, tone, false) : ' ')
    cells.ink[cell] = covered ? samples.color[at] : 0
  },
}

/** Lines and points know their own direction, so of those that show in the cell the most central one speaks for it. */
function followStrokes(samples: Target, first: number, column: number, row: number): string {
  const { kind, start, corners, radius } = samples.primitives
  const perX = samples.scaleX / ACROSS, perY = samples.scaleY / DOWN // prettier-ignore
  let best = '', bestSample = 0, least = Infinity // prettier-ignore
  for (let i = 0; i < ACROSS * DOWN; i++) {
    const x = i % ACROSS, y = (i / ACROSS) | 0 // prettier-ignore
    const at = first + y * samples.width + x
    const away = Math.abs(x - (ACROSS - 1) / 2) + Math.abs(y - (DOWN - 1) / 2)
    if (away >= least || !isStroke(samples, at)) continue
    const stroke = samples.owner[at]
    const from = start[stroke] * 3
    line.x = corners[from] * perX - column - 0.5
    line.y = corners[from + 1] * perY - row - 0.5
    line.dx = kind[stroke] === LINE ? (corners[from + 3] - corners[from]) * perX : 0
    line.dy = kind[stroke] === LINE ? (corners[from + 4] - corners[from + 1]) * perY : 0
    let character = characterForLine()
    if (kind[stroke] === POINT) character = radius[stroke] * perX > 0.4 ? 'o' : line.y < -0.2 ? "'" : '.'
    else if (!character && Math.abs(line.dx) + Math.abs(line.dy) < 1 && Math.abs(line.x) + Math.abs(line.y) < 1)
      character = '.'
    if (!character) continue
    best = character
    bestSample = at
    least = away
  }
  line.sample = bestSample
  return best
}

/** Fits `line` to the places in a cell where one face gives way to another, by their principal axis. */
function fitBoundary(samples: Target, first: number): boolean {
  const { owner, depth, width, height } = samples
  let count = 0, sumX = 0, sumY = 0, xx = 0, xy = 0, yy = 0 // prettier-ignore
  const left = first % width, top = (first - left) / width // prettier-ignore
  // A margin of one sample steadies the slope, and lets both cells see an edge that runs between them.
  for (let y = top ? -1 : 0; y < Math.min(DOWN + 1, height - top); y++) {
    for (let x = left ? -1 : 0; x < Math.min(ACROSS + 1, width - left); x++) {
      const at = first + y * width + x
      for (let axis = 0; axis < 2; axis++) {
        if (axis ? y === DOWN || top + y === height - 1 : x === ACROSS || left + x === width - 1) continue
        const next = at + (axis ? width : 1)
        if (owner[at] === owner[next] || !isEdge(samples, at, next, axis)) continue
        const px = x + (axis ? 0.5 : 1) - ACROSS / 2, py = y + (axis ? 1 : 0.5) - DOWN / 2 // prettier-ignore
        line.sample = owner[next] < 0 || depth[at] > depth[next] ? at : next
        count++
        sumX += px
        sumY += py
        xx += px * px
        xy += px * py
        yy += py * py
      }
    }
  }
  if (count < 3) return false
  const angle = Math.atan2(2 * (xy * count - sumX * sumY), (xx - yy) * count - sumX * sumX + sumY * sumY) / 2
  line.x = sumX / count / ACROSS
  line.y = sumY / count / DOWN
  line.dx = Math.cos(angle) / ACROSS
  line.dy = Math.sin(angle) / DOWN
  return true
}

/**
 * A steep line gets one character a row, where it crosses the row's middle, and a shallow one likewise one a column. That keeps
 * lines one character thick: a cell that is only grazed gets nothing.
 */
function characterForLine(): string {
  const { x, y, dx, dy } = line
  const rowsPerColumn = Math.abs(dy / dx)
  const slash = dx * dy < 0 ? '/' : '\\'
  if (rowsPerColumn > 0.7) {
    const crossing = x - (y * dx) / dy
    return crossing <= -0.499 || crossing > 0.501 ? '' : rowsPerColumn > 2.2 ? '|' : slash
  }
  // An underscore lies at the very foot of its cell, so it also stands for the top of the cell below.
  const crossing = y - (x * dy) / dx
  if (rowsPerColumn < 0.12) return crossing <= -0.3 || crossing > 0.7 ? '' : crossing > 0.25 ? '_' : '-'
  if (!(crossing > -0.499 && crossing <= 0.501)) return ''
  if (rowsPerColumn > 0.4 && Math.abs(crossing) < 0.2) return slash
  return crossing < -0.17 ? (slash === '/' ? "'" : '`') : crossing < 0.13 ? '-' : crossing < 0.33 ? '.' : '_'
}
