import { MathUtils, type Accessor } from '@gltf-transform/core'
import { mat3, mat4 } from 'gl-matrix'
import { createBuffers } from '../../geometry/buffers.ts'
import { Geometry } from '../../geometry/geometry.ts'
import { clamp, type Mat4 } from '../../geometry/vector.ts'
import { Material } from '../../scene/material.ts'
import { normalsDiffer, toUnitNormals } from '../mesh/given-normals.ts'
import { gather, VertexPicker } from '../mesh/vertex-picker.ts'
import type { ModelPart } from '../model.ts'
import type { GltfJson } from './gltf-json.ts'
import type { PlacedPrimitive } from './list-primitives.ts'
import { connect } from './modes.ts'
import { readMaterial, toSrgb } from './read-material.ts'

/** Turns primitives into parts. Several may index one accessor, so each takes only the vertices that it uses. */
export class PartBuilder {
  private readonly tables = new Map<number, Float32Array>()
  private readonly picker: VertexPicker

  constructor(
    private readonly json: GltfJson,
    private readonly accessors: Map<number, Accessor>,
  ) {
    this.picker = new VertexPicker([...accessors.values()].reduce((most, item) => Math.max(most, item.getCount()), 0))
  }

  build(primitive: PlacedPrimitive, matrix: Mat4): ModelPart {
    const { name, path } = primitive.placement
    const { options, blends } = readMaterial(this.json, primitive.material, primitive.path)
    const topology = connect(primitive.mode, this.pickCorners(primitive), mat4.determinant(matrix) < 0)
    const positions = transform(this.rowsOf(primitive.position), matrix)
    if (!positions.every(Number.isFinite)) throw this.json.file.error('a position is not a finite number', `at ${path}`)
    const normals = primitive.normal === undefined ? null : turnNormals(this.rowsOf(primitive.normal), matrix)
    const vertexColors = primitive.color === undefined ? null : this.colorsOf(primitive.color, blends)
    const { triangles } = topology
    const smooth = !!normals && triangles.some((vertex, at) => normalsDiffer(normals, vertex, triangles[at - (at % 3)]))
    const geometry = new Geometry(createBuffers(positions, topology, { normals, vertexColors }))
    return { name, geometry, material: new Material({ ...options, smooth }) }
  }

  private accessor(index: number): Accessor {
    return this.accessors.get(index) as Accessor
  }

  private pickCorners({ position, indices: index }: PlacedPrimitive): Uint32Array {
    const vertexCount = this.accessor(position).getCount()
    const indices = index === undefined ? null : this.accessor(index).getArray()
    const corners = new Uint32Array(indices?.length ?? vertexCount)
    this.picker.reset()
    for (let at = 0; at < corners.length; at++) {
      const vertex = indices ? indices[at] : at
      if (vertex >>> 0 !== vertex || vertex >= vertexCount) {
        throw this.json.fault(`accessors[${index}], item ${at}`, vertex, `the index of one of ${vertexCount} vertices`)
      }
      corners[at] = this.picker.pick(vertex, 0)
    }
    return corners
  }

  /** An attribute of the picked vertices, as fractions where it is stored as normalised integers. */
  private rowsOf(index: number): Float32Array {
    const accessor = this.accessor(index)
    let table = this.tables.get(index)
    if (!table) {
      const stored = accessor.getArray() ?? []
      const type = accessor.getComponentType()
      table = stored instanceof Float32Array ? stored : new Float32Array(stored)
      // Only 8 and 16 bits can be normalised.
      if (accessor.getNormalized() && accessor.getComponentSize() < 4) {
        for (let i = 0; i < table.length; i++) table[i] = MathUtils.decodeNormalizedInt(table[i], type)
      }
      this.tables.set(index, table)
    }
    return gather(table, accessor.getElementSize(), this.picker.sources)
  }

  private colorsOf(index: number, blends: boolean): Float32Array {
    const linear = this.rowsOf(index)
    const width = this.accessor(index).getElementSize()
    const colors = new Float32Array((linear.length / width) * 4)
    for (let at = 0, out = 0; at < linear.length; at += width, out += 4) {
      for (let channel = 0; channel < 3; channel++) colors[out + channel] = toSrgb(linear[at + channel])
      colors[out + 3] = blends && width === 4 ? clamp(linear[at + 3] || 0, 0, 1) : 1
    }
    return colors
  }
}

function turnNormals(normals: Float32Array, matrix: Mat4): Float32Array | null {
  const n = mat3.normalFromMat4(new Array<number>(9), matrix)
  return (
    n && toUnitNormals(transform(normals, [n[0], n[1], n[2], 0, n[3], n[4], n[5], 0, n[6], n[7], n[8], 0, 0, 0, 0]))
  )
}

function transform(points: Float32Array, m: Mat4): Float32Array {
  for (let at = 0; at < points.length; at += 3) {
    const x = points[at]
    const y = points[at + 1]
    const z = points[at + 2]
    for (let axis = 0; axis < 3; axis++)
      points[at + axis] = m[axis] * x + m[4 + axis] * y + m[8 + axis] * z + m[12 + axis]
  }
  return points
}
