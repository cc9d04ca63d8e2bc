import { Geometry } from '../../src/geometry/geometry.ts'
import type { GeometryData } from '../../src/geometry/read-geometry.ts'
import { readGlyph, type Glyph } from './read-glyph.ts'
import type { TextBlock } from './text-block.ts'

/** Ems. Capitals are centred in their line. */
const CAP_HEIGHT = 0.7

const glyphs = /* @__PURE__ */ new Map<string, Glyph>()

/** A block of text as polylines in the x–y plane. `letterSpacing` is in ems. */
export function layOutStrokes({ text, size, lineHeight, left, above }: TextBlock, letterSpacing: number) {
  const vertices: number[] = []
  const lines: number[] = []
  const rows = text.split('\n')
  for (const [index, row] of rows.entries()) {
    const letters = Array.from(row, glyphOf)
    const width = letters.reduce((sum, { advance }) => sum + advance + letterSpacing, -letterSpacing)
    const baseline = (rows.length * above - index - 0.5) * lineHeight - CAP_HEIGHT / 2
    let pen = -width * left
    for (const { strokes, advance } of letters) {
      for (const stroke of strokes) {
        for (const [corner, [x, y]] of stroke.entries()) {
          if (corner > 0) lines.push(vertices.length / 3 - 1, vertices.length / 3)
          vertices.push((pen + x) * size, (baseline + y) * size, 0)
        }
      }
      pen += advance + letterSpacing
    }
  }
  return { vertices, lines }
}

function glyphOf(character: string): Glyph {
  const glyph = glyphs.get(character) ?? readGlyph(character)
  if (character <= '~') glyphs.set(character, glyph)
  return glyph
}

/** Adds a clear face around the strokes, so that the pointer hits the whole text and not only its lines. */
export function withHitArea({ vertices, lines }: ReturnType<typeof layOutStrokes>): GeometryData {
  const { min, max } = new Geometry({ vertices }).bounds
  const first = vertices.length / 3
  return {
    vertices: [...vertices, min[0], min[1], 0, max[0], min[1], 0, max[0], max[1], 0, min[0], max[1], 0],
    lines,
    faces: [[first, first + 1, first + 2, first + 3]],
    faceColors: ['transparent'],
  }
}
