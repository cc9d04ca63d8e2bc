import { defineShape } from '../define-shape.ts'
import { readGeometry, type GeometryData } from '../read-geometry.ts'

const defaults: GeometryData = {
  vertices: undefined,
  faces: undefined,
  lines: undefined,
  normals: undefined,
  uvs: undefined,
  creaseAngle: undefined,
  faceColors: undefined,
  vertexColors: undefined,
  lineColors: undefined,
}

/** A geometry from your own lists: the `<geometry>` element. */
export const custom = defineShape<GeometryData, GeometryData>('geometry', defaults, readGeometry)
