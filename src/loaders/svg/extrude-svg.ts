import { LambentError } from '../../errors/lambent-error.ts'
import '../../geometry/cut-ears.ts'
import type { Geometry } from '../../geometry/geometry.ts'
import { length } from '../../geometry/shapes/dimensions.ts'
import { Material } from '../../scene/material.ts'
import type { ModelPart, PartShape } from '../model.ts'
import { Drawing } from './drawing.ts'
import { DEFAULT_TOLERANCE } from './outline.ts'
import { readDocument } from './read-document.ts'
import { Relief } from './solid/relief.ts'
import type { Warn } from './style.ts'

/** An extruded part for each fill and stroke of an SVG file that shows, in the file's units with y up. */
export function extrudeSvg(text: string, warn: Warn, bevel = 0): ModelPart[] {
  const warnings = new Set<string>()
  const drawing = new Drawing(
    readDocument(text, (message) => warnings.add(message)),
    DEFAULT_TOLERANCE,
  )
  for (const message of warnings) warn(message)
  const borders = drawing.borders((look) => look)
  if (!borders.length) throw new LambentError('the SVG has no filled or stroked shape. Convert any text to paths.')
  const relief = new Relief(borders, drawing.order, warn)
  return relief.parts.map((_, index) => new SvgPart(relief, index, bevel))
}

/** A class, so that spreading a part into a mesh gives it only the name, the geometry and the material. */
class SvgPart implements ModelPart {
  readonly name: string
  readonly geometry: Geometry
  readonly material: Material
  readonly #solidOf: (shape: PartShape) => Geometry

  constructor(relief: Relief, index: number, loadedBevel: number) {
    this.#solidOf = ({ bevel = loadedBevel, plain = false }) =>
      relief.solids(length('reshape', 'bevel', bevel), plain)[index]
    this.name = relief.parts[index].name
    this.geometry = this.#solidOf({})
    this.material = new Material({ color: relief.parts[index].color })
  }

  reshape(shape: PartShape): Geometry {
    return this.#solidOf(shape)
  }
}
