import { mat4, vec3 } from 'gl-matrix'
import type { GeometryBuffers } from '../../src/geometry/buffers.ts'
import type { Mat4 } from '../../src/geometry/vector.ts'
import type { Material } from '../../src/scene/material.ts'
import type { MeshNode } from '../../src/scene/mesh-node.ts'
import type { SceneNode } from '../../src/scene/scene-node.ts'
import { solidPartOf } from '../../src/shadows/solid-part.ts'

/** A mesh that casts a shadow, as it was when last placed. */
export interface Caster {
  mesh: MeshNode | null
  buffers: GeometryBuffers | null
  version: number
  opacity: number
  /** From the mesh to the holder. */
  readonly matrix: Mat4
  /** Its vertices in the holder's space. */
  points: Float64Array
}

/** A holder that moves leaves rounding errors in its children's matrices, of less than this share of their size. */
const ROUNDING = 1e-7

/** Follows the meshes in a node, in that node's own space: moving them all together changes nothing. */
export class Casters {
  readonly list: Caster[] = []
  /** The box around them all. */
  readonly min = [0, 0, 0]
  readonly max = [0, 0, 0]
  /** Whether the last update found other meshes, shapes or scales than before, and not just another pose. */
  renewed = false
  private moved = false
  private count = 0
  private readonly worldToHolder = mat4.identity([]) as Mat4
  private readonly matrix = mat4.identity([]) as Mat4

  /** Returns whether anything has changed. `fallback` is the material of meshes that have none. */
  update(holder: SceneNode, fallback: Material | null): boolean {
    if (!mat4.invert(this.worldToHolder, holder.worldMatrix)) return false
    this.renewed = this.moved = false
    this.count = 0
    this.visit(holder, fallback)
    this.renewed ||= this.count !== this.list.length
    this.list.length = this.count
    if (this.renewed || this.moved) this.measure()
    return this.renewed || this.moved
  }

  private visit({ children }: SceneNode, fallback: Material | null): void {
    for (const child of children) {
      if (!child.visible || child.suspended) continue
      child.refresh()
      if (child.element === 'mesh') this.follow(child as MeshNode, fallback)
      this.visit(child, fallback)
    }
  }

  private follow(mesh: MeshNode, fallback: Material | null): void {
    const material = mesh.material ?? fallback
    if (mesh.billboard || mesh.fitToView || (material && !blocksLight(material))) return
    const buffers = withoutHoles(mesh.geometry.buffers, material)
    if (!buffers.topology.triangles.length) return
    const opacity = material?.opacity ?? 1
    const caster = (this.list[this.count++] ??= createCaster())
    const matrix = mat4.multiply(this.matrix, this.worldToHolder, mesh.matrix) as Mat4
    const stretch = stretchOf(matrix)
    const isOther =
      mesh !== caster.mesh ||
      buffers.restPositions !== caster.buffers?.restPositions ||
      Math.abs(stretch - stretchOf(caster.matrix)) > stretch * ROUNDING
    const isPosed = buffers !== caster.buffers || buffers.positionsVersion !== caster.version
    if (!isOther && !isPosed && opacity === caster.opacity && isNear(matrix, caster.matrix, stretch)) return
    this.renewed ||= isOther
    this.moved = true
    caster.mesh = mesh
    caster.buffers = buffers
    caster.version = buffers.positionsVersion
    caster.opacity = opacity
    mat4.copy(caster.matrix, matrix)
    place(caster, buffers.positions)
  }

  private measure(): void {
    const { min, max } = this
    min.fill(Infinity)
    max.fill(-Infinity)
    for (const { points } of this.list) {
      for (let axis = 0; axis < 3; axis++) {
        for (let i = axis; i < points.length; i += 3) {
          if (points[i] < min[axis]) min[axis] = points[i]
          if (points[i] > max[axis]) max[axis] = points[i]
        }
      }
    }
  }
}

const createCaster = (): Caster => ({
  mesh: null,
  buffers: null,
  version: -1,
  opacity: 1,
  matrix: mat4.identity([]) as Mat4,
  points: new Float64Array(0),
})

const blocksLight = ({ picture, wireframe, points, blending, opacity }: Material) =>
  !picture && !wireframe && !points && blending === 'normal' && opacity > 0

function withoutHoles(buffers: GeometryBuffers, material: Material | null): GeometryBuffers {
  const surface = { map: material?.map ?? null, alphaTest: material?.alphaTest ?? 0 }
  return solidPartOf({ buffers, surface, uvs: surface.map?.uvsOf(buffers) ?? null })
}

const scaling = [0.5, 0.5, 0.5]
const stretchOf = (matrix: Mat4) => vec3.length(mat4.getScaling(scaling, matrix))

function isNear(a: Mat4, b: Mat4, stretch: number): boolean {
  for (let i = 0; i < 15; i++) if (Math.abs(a[i] - b[i]) > (stretch + Math.abs(a[i])) * ROUNDING) return false
  return true
}

function place(caster: Caster, from: Float32Array): void {
  if (caster.points.length !== from.length) caster.points = new Float64Array(from.length)
  const { points, matrix: m } = caster
  for (let i = 0; i < from.length; i += 3) {
    for (let axis = 0; axis < 3; axis++) {
      points[i + axis] = m[axis] * from[i] + m[4 + axis] * from[i + 1] + m[8 + axis] * from[i + 2] + m[12 + axis]
    }
  }
}
