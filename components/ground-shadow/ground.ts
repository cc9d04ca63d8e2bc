import { mat4 } from 'gl-matrix'
import type { Mat4 } from '../../src/geometry/vector.ts'
import type { MeshNode } from '../../src/scene/mesh-node.ts'
import type { SceneNode } from '../../src/scene/scene-node.ts'
import type { Scene } from '../../src/scene/scene.ts'
import { quad } from '../picture/quad.ts'
import { Casters } from './casters.ts'
import { Darkener } from './darkener.ts'
import type { Grid } from './grid.ts'
import { shadowPicture } from './shadow-picture.ts'

/**
 * The mesh's own rectangle is this share of the children's footprint, and is stretched to the shadow's size only as it is drawn.
 * So it adds nothing to their box, while a sphere around it all has room for the shadow's dark part.
 */
const CLAIM = 0.75

/** Decides where the floor is, and redraws the shadow on it when what casts it has changed. */
export class Ground {
  private readonly casters = new Casters()
  private readonly darkener = new Darkener()
  private readonly geometry = quad(2, 2, 0.5, 0.5)
  private lowest = 0
  /** What the spread is in proportion to. It is kept while the children only move, or the shadow would pulse as they turn. */
  private size = 0
  private floor = NaN
  private softness = NaN

  /** `shadow` is a sibling of `holder`, turned so that its x–y plane lies level. */
  update(holder: SceneNode, shadow: MeshNode, scene: Scene, given: number | undefined, softness: number): void {
    const { casters } = this
    const { min, max } = casters
    const changed = casters.update(holder, scene.material)
    if (changed && casters.renewed) {
      this.lowest = Infinity
      this.size = Math.max(max[1] - min[1], Math.sqrt((max[0] - min[0]) * (max[2] - min[2])) / 3)
    }
    this.lowest = Math.min(this.lowest, min[1])
    const floor = given ?? this.lowest
    if (!changed && floor === this.floor && softness === this.softness) return
    this.floor = floor
    this.softness = softness
    const footprint = max[0] - min[0] + max[2] - min[2]
    // A vertex that is not finite is left for the frame to report.
    shadow.visible = footprint > 0 && this.size > 0 && Number.isFinite(footprint + this.size + floor)
    if (!shadow.visible) return
    const { grid, darkness } = this.darkener.draw(casters, floor, this.size, softness)
    shadow.material?.set({ picture: shadowPicture(darkness, grid.columns, grid.rows) })
    this.lay(shadow, grid)
  }

  private lay(shadow: MeshNode, { left, back, step, columns, rows }: Grid): void {
    const { min, max } = this.casters
    const [x, z] = [0, 2].map((axis) => (min[axis] + max[axis]) / 2)
    const [halfX, halfZ] = [0, 2].map((axis) => (Math.max(step, max[axis] - min[axis]) / 2) * CLAIM)
    this.geometry.update((positions, rest) => {
      for (let i = 0; i < rest.length; i++) positions[i] = rest[i] * (i % 3 ? halfZ : halfX)
    })
    const [across, deep] = [(columns * step) / 2, (rows * step) / 2]
    const fitToView = (matrix: Mat4) => {
      mat4.translate(matrix, matrix, [left + across - x, z - back - deep, 0])
      mat4.scale(matrix, matrix, [across / halfX, deep / halfZ, 1])
    }
    shadow.set({ geometry: this.geometry, position: [x, this.floor, z], fitToView })
  }
}
