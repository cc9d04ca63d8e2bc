import { FACE_STRIDE, faceFramesOf } from '../geometry/normals.ts'
import { faceOfTriangle } from '../geometry/topology.ts'
import { clamp, type Vec3 } from '../geometry/vector.ts'
import type { MeshNode } from '../scene/mesh-node.ts'
import { fitDepthPlane, PLANE_STRIDE } from './depth-plane.ts'
import type { DrawItem } from './draw-item.ts'
import { FragmentSampler } from './fragment-sampler.ts'
import type { Frame } from './frame.ts'
import { ItemProjector } from './item-projector.ts'
import { Placement } from './placement.ts'
import { BACK, FACE, Primitives } from './primitives.ts'
import { Sample } from './shade.ts'
import type { CameraView } from './camera-view.ts'

/** Where a mesh is under a point of the screen. */
export interface Hit {
  node: MeshNode
  /** In the world. */
  point: Vec3
  /** The face's unit normal in the world, on the side that is seen. For a line or a point, towards the camera. */
  normal: Vec3
  /** The index of the polygon in the geometry, or -1 for a line or a point. */
  face: number
  /** Units in front of the eye. */
  distance: number
}

/** CSS pixels. A thin line or a small point is hit from this far, as nobody could aim at it exactly. */
const REACH = 3

const createTools = () => ({
  projector: Object.assign(new ItemProjector(), { solid: true }),
  found: new Primitives(),
  plane: new Float64Array(PLANE_STRIDE),
  sampler: new FragmentSampler(),
})
/** They remember the last mesh that they worked on, so they must not outlive its frame. */
const tools = /* @__PURE__ */ new WeakMap<Frame, ReturnType<typeof createTools>>()

/**
 * The meshes at `x`, `y` (CSS pixels from the top left), each once, the one that is seen first. It runs the drawing pipeline
 * on that one spot, so it agrees with the picture on every backend. A wireframe or a clear mesh is hit as if it were solid,
 * but not what `alphaTest` cuts out.
 */
export function pick(frame: Frame, x: number, y: number, accepts?: (node: MeshNode) => boolean): Hit[] {
  const own = tools.get(frame) ?? createTools()
  tools.set(frame, own)
  const { projector, found, plane, sampler } = own
  const { view } = frame
  const region = { left: x - REACH, top: y - REACH, right: x + REACH, bottom: y + REACH }
  const hits: (Hit & { layer: number })[] = []
  for (let index = frame.items.length - 1; index >= 0; index--) {
    const item = frame.items[index]
    if (!isNear(item, view, x, y) || !item.node.pickable || (accepts && !accepts(item.node))) continue
    found.count = 0
    projector.project(item, index, view, region, found)
    let nearest = -1
    let nearness = -Infinity
    for (let i = 0; i < found.count; i++) {
      const here = found.kind[i] === FACE ? nearnessInFace(found, i, x, y, plane) : nearnessOnLine(found, i, x, y)
      if (here <= nearness) continue
      if (item.surface.alphaTest > 0 && found.kind[i] === FACE) {
        sampler.begin(frame)
        sampler.select(found, i)
        if (sampler.isCutAt(x, y)) continue
      }
      nearest = i
      nearness = here
    }
    if (nearest < 0) continue
    const distance = view.distanceOf(nearness)
    const point = view.screenToWorld(x, y, distance)
    hits.push({ node: item.node, layer: item.layer, point, distance, ...orientation(item, view, found, nearest) })
  }
  // The sort is stable and the list runs from the last item, so the later of two coplanar meshes comes first.
  const gap = (a: Hit, b: Hit) =>
    Math.abs(a.distance - b.distance) > Math.abs(a.distance) * 4e-6 ? a.distance - b.distance : 0
  return hits.sort((a, b) => b.layer - a.layer || gap(a, b))
}

/** Whether the line of sight through a pixel passes near the item's sphere. */
function isNear({ eyeX, eyeY, distance, radius, surface }: DrawItem, view: CameraView, x: number, y: number): boolean {
  const acrossX = (x - view.width / 2) / view.scale
  const acrossY = (view.height / 2 - y) / view.scale
  const slack = (REACH + surface.strokeWidth) / view.scale
  if (view.orthographic) return Math.hypot(eyeX - acrossX, eyeY - acrossY) <= radius + slack
  const miss = Math.hypot(eyeX - acrossX * distance, eyeY - acrossY * distance)
  return miss <= radius * Math.hypot(1, acrossX, acrossY) + slack * (Math.abs(distance) + radius)
}

function nearnessInFace(found: Primitives, face: number, x: number, y: number, plane: Float64Array): number {
  const { corners: p, start } = found
  const end = start[face + 1] * 3
  for (let a = end - 3, b = start[face] * 3; b < end; a = b, b += 3) {
    if ((p[b] - p[a]) * (y - p[a + 1]) - (p[b + 1] - p[a + 1]) * (x - p[a]) < -1e-7) return -Infinity
  }
  fitDepthPlane(found, face, plane, 0)
  return plane[0] * x + plane[1] * y + plane[2]
}

/** A point is a line with one corner. */
function nearnessOnLine({ corners: p, start, radius }: Primitives, line: number, x: number, y: number): number {
  const a = start[line] * 3
  const b = start[line + 1] * 3 - 3
  const dx = p[b] - p[a]
  const dy = p[b + 1] - p[a + 1]
  const along = clamp(((x - p[a]) * dx + (y - p[a + 1]) * dy) / (dx * dx + dy * dy || 1), 0, 1)
  const miss = Math.hypot(p[a] + dx * along - x, p[a + 1] + dy * along - y)
  return miss > Math.max(REACH, radius[line]) ? -Infinity : p[a + 2] + (p[b + 2] - p[a + 2]) * along
}

function orientation(item: DrawItem, view: CameraView, found: Primitives, index: number): Pick<Hit, 'face' | 'normal'> {
  if (found.kind[index] !== FACE) return { face: -1, normal: view.eyeToWorld.slice(8, 11) as Vec3 }
  const face = faceOfTriangle(item.buffers.topology, found.source[index])
  const sample = new Sample()
  const placement = new Placement()
  placement.set(item, view)
  placement.placeNormal(sample, faceFramesOf(item.buffers), face * FACE_STRIDE, (found.flags[index] & BACK) !== 0)
  return { face, normal: [sample.normalX, sample.normalY, sample.normalZ] }
}
