import { LambentError } from '../../errors/lambent-error.ts'
import { samePoint } from '../../geometry/shapes/dimensions.ts'
import { extrusion } from '../../geometry/shapes/extrusion.ts'
import type { Vec2 } from '../../geometry/vector.ts'
import { Material } from '../../scene/material.ts'
import { readDocument } from './read-document.ts'
import { DEFAULT_TOLERANCE, extentOf, subtract, toRegions } from './regions.ts'
import type { Warn } from './style.ts'

/** As a share of the drawing's longer side. */
const DEPTH = 0.12

/** An extruded part for each fill and stroke of an SVG file that shows, in the file's units with y up. */
export function extrudeSvg(text: string, warn: Warn) {
  const warnings = new Set<string>()
  const figures = readDocument(text, (message) => warnings.add(message))
  for (const message of warnings) warn(message)
  const { regions, toOutline } = toRegions(figures, DEFAULT_TOLERANCE)
  const points = regions.map((region) => toOutline(region).flat())
  const boxes = points.map(extentOf)
  const depth = extentOf(points.flat()).size * DEPTH
  let glazes = 0

  const parts = figures.flatMap(({ name, color }, index) => {
    // Fronts that overlap in one plane would flicker, so what is painted over is cut away.
    const covers = regions.filter((_, i) => i > index && figures[i].color[3] >= 1 && overlap(boxes[i], boxes[index]))
    const outline = toOutline(subtract(regions[index], covers)).filter(survivesRounding)
    if (!outline.length) return []
    // See-through paint cuts nothing, and stands a little proud instead.
    if (color[3] < 1) glazes++
    const proud = color[3] < 1 ? 1 + 0.02 * Math.sqrt(glazes) : 1
    return { name, geometry: extrusion({ outline, depth: depth * proud }), material: new Material({ color }) }
  })
  if (parts.length) return parts
  if (depth) throw new LambentError('the SVG lies too far from the origin for its size. Move its shapes to the origin.')
  throw new LambentError('the SVG has no filled or stroked shape. Convert any text to paths.')
}

const survivesRounding = (ring: Vec2[]) => ring.filter((point, i) => !samePoint(point, ring[i - 1])).length > 2

type Box = ReturnType<typeof extentOf>

const overlap = (a: Box, b: Box) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
