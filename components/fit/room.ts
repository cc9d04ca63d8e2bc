import { vec3 } from 'gl-matrix'
import type { Vec3 } from '../../src/geometry/vector.ts'
import type { MeshNode } from '../../src/scene/mesh-node.ts'
import type { SceneNode } from '../../src/scene/scene-node.ts'
import type { FitShape } from './largest-scale.ts'
import { measure, shownMeshes, spreadOf, type Extent } from './measure.ts'

/** What is animated has to outgrow its room by this factor before it gets more. */
const SLACK = 1.02
/** Lengths that differ by less than this share are the same. */
const ROUNDING = 1e-4

/**
 * The room that a `<Fit>` keeps for its children. It measures afresh only when the meshes are others. What swells or
 * draws apart keeps the room of its largest moment, and what turns or moves as one changes nothing, so nothing pumps.
 */
export class Room {
  extent: Extent | null = null
  private readonly meshes: MeshNode[] = []
  /** Each mesh and its buffers, when they were measured. */
  private readonly measured: unknown[] = []
  private scales = NaN
  private positions = NaN
  private widestSpread = 0
  /** While it grows it needs no slack, which would make it grow in steps. */
  private growing = false

  /** A scale that the last frame did not have comes from a render's props, and not from an animation. */
  noteRender(holder: SceneNode): void {
    if (digest(holder, 'scale') !== this.scales) this.measured.length = 0
  }

  /** Returns whether the extent has changed. */
  update(holder: SceneNode, shape: FitShape): boolean {
    const { meshes, measured, scales, positions } = this
    meshes.length = 0
    shownMeshes(holder, meshes)
    this.scales = digest(holder, 'scale')
    this.positions = digest(holder, 'position')
    const isMeasured = (mesh: MeshNode, i: number) =>
      mesh === measured[2 * i] && mesh.geometry.buffers === measured[2 * i + 1]
    if (measured.length !== 2 * meshes.length || !meshes.every(isMeasured)) return this.renew(holder)
    const drewApart = positions !== this.positions && this.widen(spreadOf(holder, meshes))
    return (drewApart || scales !== this.scales) && this.grow(measure(holder, meshes), shape)
  }

  private renew(holder: SceneNode): boolean {
    const { meshes, measured, extent: before } = this
    measured.length = 0
    for (const mesh of meshes) measured.push(mesh, mesh.geometry.buffers)
    this.widestSpread = spreadOf(holder, meshes)
    this.growing = false
    this.extent = measure(holder, meshes)
    // A mesh that comes or goes within the others, as a tooltip does, must not undo a zoom.
    return !(before && this.extent && isSame(before, this.extent))
  }

  private widen(spread: number): boolean {
    const wider = spread > this.widestSpread * (1 + ROUNDING)
    if (wider) this.widestSpread = spread
    return wider
  }

  private grow(now: Extent | null, shape: FitShape): boolean {
    if (!now) return false
    const before = this.extent
    const slack = this.growing ? 1 + ROUNDING : SLACK
    const allowed = before && lengthsOf(before, shape)
    this.growing = !allowed || lengthsOf(now, shape).some((length, i) => length > allowed[i] * slack)
    if (this.growing) this.extent = before ? atLeast(before, now) : now
    return this.growing
  }
}

/** Those that decide the scale. */
const lengthsOf = ({ radius, girth, half }: Extent, shape: FitShape) =>
  shape === 'sphere' ? [radius] : shape === 'cylinder' ? [girth, half[1]] : half

const atLeast = (least: Extent, { center, half, radius, girth }: Extent): Extent => ({
  center,
  half: vec3.max(half, half, least.half) as Vec3,
  radius: Math.max(radius, least.radius),
  girth: Math.max(girth, least.girth),
})

function isSame(a: Extent, b: Extent): boolean {
  const gaps = [
    vec3.distance(a.center, b.center),
    vec3.distance(a.half, b.half),
    a.radius - b.radius,
    a.girth - b.girth,
  ]
  return gaps.every((gap) => Math.abs(gap) < a.radius * ROUNDING)
}

/** A number that changes when that vector of a node below this one does. */
function digest({ children }: SceneNode, field: 'scale' | 'position'): number {
  let sum = 0
  for (let i = 0; i < children.length; i++) {
    const vector = children[i].fields[field]
    sum += (vector[0] + Math.E * vector[1] + Math.PI * vector[2] + digest(children[i], field)) * Math.sqrt(i + 2)
  }
  return sum
}
