import type { Color } from '../../color/color.ts'
import { createBuffers } from '../../geometry/buffers.ts'
import { Geometry } from '../../geometry/geometry.ts'
import { ALL_SIDES, type Topology } from '../../geometry/topology.ts'
import { Material } from '../../scene/material.ts'
import { PLAIN_GREY } from '../mesh/plain-grey.ts'
import type { ModelPart } from '../model.ts'

export interface StlColors {
  color?: Color
  faceColors?: Float32Array
}

/** A part from three positions a triangle. Normals and winding are often wrong, so both sides show, lit as they lie. */
export function createStlPart(name: string, positions: Float32Array, colors: StlColors = {}): ModelPart {
  const { color = PLAIN_GREY, faceColors } = colors
  const buffers = createBuffers(positions, separateTriangles(positions.length / 9), { faceColors })
  return { name, geometry: new Geometry(buffers), material: new Material({ color, side: 'double' }) }
}

/** Vertices and faces both count 0, 1, 2, …, so one array serves for the two. */
function separateTriangles(count: number): Topology {
  const triangles = new Uint32Array(count * 3)
  for (let i = 0; i < triangles.length; i++) triangles[i] = i
  const outlines = new Uint8Array(count).fill(ALL_SIDES)
  return { triangles, faceStarts: triangles.subarray(0, count + 1), outlines, lines: new Uint32Array(0) }
}
