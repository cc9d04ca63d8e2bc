import type { Vec2 } from '../../src/geometry/vector.ts'
import { GLYPHS, MISSING_GLYPH } from './glyphs.ts'

/** A character as polylines, in ems from the start of its baseline. */
export interface Glyph {
  strokes: Vec2[][]
  /** Ems from this character's start to the next one's. */
  advance: number
}

const EM = 20
/** An upright stem needs more room beside it than a curve or a slant does to look as far from its neighbour. */
const STEM_BEARING = 2
const BEARING = 1.25
const SPACE = 6
/** Digits are all as wide, so that a changing number stands still. */
const DIGIT_WIDTH = 9
const DOT_RADIUS = 0.45
const DEGREES_A_SEGMENT = 15
const SEGMENTS_A_CURVE = 6

export function readGlyph(character: string): Glyph {
  if (/^\s$/.test(character)) return { strokes: [], advance: (character === '\t' ? SPACE * 4 : SPACE) / EM }
  const strokes = (GLYPHS[character] ?? MISSING_GLYPH).split(';').map(readStroke)
  const isDigit = /^\d$/.test(character)
  const width = isDigit ? DIGIT_WIDTH : Math.max(...strokes.flat().map(([x]) => x))
  const [left, right] = [0, width].map((side) => (!isDigit && hasStemAt(side, strokes) ? STEM_BEARING : BEARING))
  return {
    strokes: strokes.map((stroke) => stroke.map(([x, y]) => [(x + left) / EM, y / EM])),
    advance: (left + width + right) / EM,
  }
}

function hasStemAt(side: number, strokes: Vec2[][]): boolean {
  return strokes.some((stroke) => stroke.filter(([x]) => Math.abs(x - side) < 1e-6).length > 1)
}

function readStroke(stroke: string): Vec2[] {
  const points: Vec2[] = []
  for (const step of stroke.split(' ')) {
    const numbers = step.split(',').map(Number)
    if (numbers.length === 2) points.push(numbers as Vec2)
    else points.push(...(numbers.length === 4 ? curve(points[points.length - 1], numbers) : arc(numbers)))
  }
  // A tiny ring stays visible however thin the line is.
  return points.length > 1 ? points : arc([...points[0], DOT_RADIUS, DOT_RADIUS, 0, 360], 60)
}

function curve([fromX, fromY]: Vec2, [controlX, controlY, toX, toY]: number[]): Vec2[] {
  return Array.from({ length: SEGMENTS_A_CURVE }, (_, i) => {
    const t = (i + 1) / SEGMENTS_A_CURVE
    const blend = (from: number, control: number, to: number) =>
      from * (1 - t) ** 2 + control * 2 * t * (1 - t) + to * t ** 2
    return [blend(fromX, controlX, toX), blend(fromY, controlY, toY)]
  })
}

function arc([x, y, radiusX, radiusY, from, to]: number[], degreesASegment = DEGREES_A_SEGMENT): Vec2[] {
  const segments = Math.ceil(Math.abs(to - from) / degreesASegment)
  return Array.from({ length: segments + 1 }, (_, i) => {
    const angle = ((from + ((to - from) * i) / segments) * Math.PI) / 180
    return [x + radiusX * Math.cos(angle), y + radiusY * Math.sin(angle)]
  })
}
