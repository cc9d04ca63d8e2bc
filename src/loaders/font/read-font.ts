import '../../geometry/cut-ears.ts'
import { describeValue, LambentError } from '../../errors/lambent-error.ts'
import { warnOnce } from '../../errors/warn.ts'
import { buildSolid } from './build-solid.ts'
import { toClusters, type Line, type PlacedGlyph } from './clusters.ts'
import type { Font } from './font.ts'
import { openFace, type Face } from './open-face.ts'

/** Ems, for a font that has no H to measure. */
const USUAL_CAP_HEIGHT = 0.7

/** `name` is how messages name the file. */
export async function readFont(bytes: Uint8Array, name: string): Promise<Font> {
  const face = await openFace(bytes)
  const capital = face.glyphForCodePoint(0x48)
  const capHeight = capital.id && capital.bbox.maxY > 0 ? capital.bbox.maxY / face.unitsPerEm : USUAL_CAP_HEIGHT
  return {
    extrude: (text, style) =>
      buildSolid(text, style, capHeight, (row) => {
        try {
          return setLine(atWeight(face, name, style.fontWeight), name, row, style.letterSpacing)
        } catch (cause) {
          const message = `cannot set ${describeValue(row)} in the font ${name}: it is damaged. Fetch or export it again.`
          throw new LambentError(message, { cause })
        }
      }),
  }
}

/** As in CSS. A variable font's own default is often its thinnest. */
const NORMAL_WEIGHT = 400

function atWeight(face: Face, name: string, weight?: number): Face {
  const axis = face.variationAxes.wght
  if (axis) return face.getVariation({ wght: Math.min(axis.max, Math.max(axis.min, weight ?? NORMAL_WEIGHT)) }) as Face
  if (weight === undefined) return face
  warnOnce(`the font ${name} has one weight, so fontWeight does nothing. Use a variable font, or that weight's file.`)
  return face
}

function setLine(face: Face, name: string, text: string, letterSpacing: number): Line {
  // As in CSS, letters that are spaced form no ligatures.
  const features = letterSpacing ? { liga: false, clig: false } : undefined
  const { glyphs, positions } = face.layout(text.replace(/\t/g, ' '), features)
  const em = face.unitsPerEm
  const placed: PlacedGlyph[] = []
  let pen = 0
  glyphs.forEach((glyph, i) => {
    const { xAdvance, xOffset, yOffset } = positions[i]
    if (!glyph.id) {
      const lacking = describeValue(String.fromCodePoint(...glyph.codePoints))
      warnOnce(`the font ${name} has no ${lacking}, so its sign for a missing character is drawn.`)
    }
    // An accent has no advance, and stays on its letter.
    if (xAdvance && pen) pen += letterSpacing * em
    placed.push({ glyph, x: pen + xOffset, y: yOffset })
    pen += xAdvance
  })
  return { width: pen / em, clusters: toClusters(placed, em) }
}
