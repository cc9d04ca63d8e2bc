import { skinning, type SkinnedPose } from '../backends/webgl/extensions/skinning.ts'
import { createBounds } from '../geometry/bounds.ts'
import { createBuffers, type GeometryBuffers } from '../geometry/buffers.ts'
import { encloseBones, measureBones, type BoneBox } from './bone-boxes.ts'
import type { Binding, Influences } from './deform.ts'
import type { Palette } from './palette.ts'

/** The most bones for one vertex that a GPU is given. */
const MOST_BONES = 4

/** What all copies of a skinned part share. */
type Skin = SkinnedPose['skin'] & { readonly boxes: readonly BoneBox[] }

const skins = /* @__PURE__ */ new WeakMap<Binding, Skin | null>()

/** Nothing for a part that takes more than four bones a vertex to pose, or has morph targets. */
export function skinOf(binding: Binding, saved: GeometryBuffers): Skin | null {
  const { positions, normals, influences, targets } = binding
  if (typeof influences === 'number' || targets.length) return null
  if (!skins.has(binding)) {
    const packed = packByFours(influences)
    const rest = { buffers: createBuffers(positions, saved.topology, { ...saved, normals }) }
    skins.set(binding, packed && { ...packed, rest, boxes: measureBones(positions, influences) })
  }
  return skins.get(binding) as Skin | null
}

function packByFours({ starts, bones, weights }: Influences) {
  const length = (starts.length - 1) * MOST_BONES
  const packed = { bones: new Float32Array(length), weights: new Float32Array(length) }
  for (let vertex = 0; vertex < starts.length - 1; vertex++) {
    if (starts[vertex + 1] - starts[vertex] > MOST_BONES) return null
    for (let entry = starts[vertex], at = vertex * MOST_BONES; entry < starts[vertex + 1]; entry++, at++) {
      packed.bones[at] = bones[entry]
      packed.weights[at] = weights[entry]
    }
  }
  return packed
}

/** One copy's pose of a skinned part, told by its bones alone. */
export class SkinPose implements SkinnedPose {
  readonly posing = skinning
  readonly bounds = createBounds()

  constructor(
    readonly skin: Skin,
    readonly palette: Palette,
  ) {}

  /** Follows the palette. */
  refresh(): void {
    encloseBones(this.bounds, this.skin.boxes, this.palette.matrices)
  }
}
