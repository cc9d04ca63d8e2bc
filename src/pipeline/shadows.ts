// What the pipeline knows of shadows. The code behind it is in src/shadows, and comes with `<Sunlight>`.
import type { LightNode, LightShadows } from '../scene/light-node.ts'
import type { MeshNode } from '../scene/mesh-node.ts'
import type { Surface } from '../scene/surface.ts'
import type { DrawItem } from './draw-item.ts'
import type { Frame } from './frame.ts'
import type { LightSet } from './light-set.ts'

export interface ShadowSource extends LightShadows {
  /** Called as a frame meets the light. `earlier` is what another light has returned in this frame. */
  begin(frame: Frame, light: LightNode, earlier: FrameShadows | null): FrameShadows | null
}

/** Follows what casts shadows in one view, from frame to frame. */
export interface FrameShadows {
  /** For a mesh that receives shadows, a copy of its lights that has `shadows`. For any other, the same lights. */
  lightsFor(mesh: MeshNode, surface: Surface, lights: LightSet): LightSet
  /** Takes every visible mesh, in view or not, in the order of `lightsFor`. Returns whether the shadows have changed. */
  update(items: readonly DrawItem[]): boolean
}

/** The shadows that fall on the meshes of one `LightSet`. Each backend declares what more it needs of them. */
export interface Shadows {
  /** The same lights, less the one that is blocked. */
  readonly lightsInShade: LightSet
  /** `IN_SHADE`, `PART_SHADE` or 0, for one side of a polygon of `cornerCount` corners that starts with a triangle. */
  flagsOf(item: DrawItem, triangle: number, cornerCount: number, back: boolean): number
}
