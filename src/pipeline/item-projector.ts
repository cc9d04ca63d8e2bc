import { convexFacesOf, fanCorner } from '../geometry/convex-faces.ts'
import { cornerNormalsOf, FACE_STRIDE, faceFramesOf } from '../geometry/normals.ts'
import { edgesOf } from '../geometry/topology.ts'
import { grow } from '../memory/grow.ts'
import { drawsPoints, variesAcrossFaces } from '../scene/surface.ts'
import { Clipper, DEPTH_PLANES, type Region } from './clipper.ts'
import type { DrawItem } from './draw-item.ts'
import { Placement } from './placement.ts'
import { BACK, FACE, IN_SHADE, LINE, OUTLINE, POINT, SHEER, VARYING, type Primitives } from './primitives.ts'
import { applyFog, light, Sample } from './shade.ts'
import { SurfaceMaps } from './surface-maps.ts'
import type { CameraView } from './camera-view.ts'

/** Twice the area, in square pixels, below which a face is edge-on. */
const NO_AREA = 1e-7

/** CSS pixels. A point right at the eye would otherwise be larger than any number that is worth writing. */
const LARGEST_RADIUS = 4096

/** Turns one mesh into primitives: transform, cull, clip, light. */
export class ItemProjector {
  /** For picking: faces count even where they are invisible or only their edges are drawn. */
  solid = false
  private readonly clipper = new Clipper()
  private readonly placement = new Placement()
  private readonly sample = new Sample()
  private maps = new SurfaceMaps(null)
  private readonly region: Region = { left: 0.5, top: 0.5, right: 0.5, bottom: 0.5 }
  private readonly midpoint = [0.5, 0.5, 0.5]
  /** For each face its centroid's distance, or infinity if it is not drawn. Outlines need it. */
  private faceDistances = new Float64Array(0)
  private item!: DrawItem
  private view!: CameraView
  private out!: Primitives
  private index = 0

  /** Appends to `out` what of `item`, the frame's item number `index`, may touch `region`. */
  project(item: DrawItem, index: number, view: CameraView, region: Region, out: Primitives): void {
    const { surface, buffers } = item
    this.item = item
    this.index = index
    this.view = view
    this.out = out
    const margin = surface.strokeWidth / 2 + 1
    this.region.left = region.left - margin
    this.region.top = region.top - margin
    this.region.right = region.right + margin
    this.region.bottom = region.bottom + margin
    this.placement.set(item, view)
    this.clipper.transform(buffers.positions, this.placement.toScreen, view, this.region)
    if (surface.filled || (this.solid && surface.wireframe)) this.addFaces()
    if (surface.strokeWidth > 0) {
      if (surface.wireframe || (surface.filled && surface.stroke)) this.addEdges()
      this.addLines()
    }
    if (drawsPoints(surface, buffers)) this.addPoints()
  }

  private addFaces(): void {
    const { buffers, surface } = this.item
    const { triangles, faceStarts } = buffers.topology
    const maps = (this.maps = this.maps.select(this.item))
    const { indices } = this.clipper
    const faceCount = faceStarts.length - 1
    const frames = faceFramesOf(buffers)
    const varying = variesAcrossFaces(surface, buffers)
    const sheer = surface.map && !surface.map.image.opaque ? SHEER : 0
    // What is given for each corner is interpolated within triangles, so a polygon stays whole only if that cannot matter.
    const whole = !varying || surface.picture || !(buffers.vertexColors || surface.shader)
    const convex = whole && faceCount * 3 < triangles.length ? convexFacesOf(buffers) : null
    const normals = convex && varying && !surface.picture ? cornerNormalsOf(buffers) : null
    if (surface.stroke) this.faceDistances = grow(this.faceDistances, faceCount).fill(Infinity, 0, faceCount)
    for (let face = 0; face < faceCount; face++) {
      const first = faceStarts[face]
      const end = faceStarts[face + 1]
      const detailed = maps.active && !surface.picture && maps.varies(face)
      const flags = detailed ? VARYING | sheer : varying ? VARYING : 0
      if (convex?.[face] && !detailed && (!normals || areAlike(normals, first * 9, end * 9))) {
        for (let k = 0; k < end - first + 2; k++) indices[k] = fanCorner(triangles, first * 3, k)
        this.addPolygon(end - first + 2, face, first, frames, flags)
        continue
      }
      for (let triangle = first; triangle < end; triangle++) {
        indices[0] = triangles[triangle * 3]
        indices[1] = triangles[triangle * 3 + 1]
        indices[2] = triangles[triangle * 3 + 2]
        this.addPolygon(3, face, triangle, frames, flags)
      }
    }
  }

  private addPolygon(cornerCount: number, face: number, triangle: number, frames: Float32Array, flags: number): void {
    const { clipper, sample, placement, maps, item, view, out } = this
    const { surface } = item
    const count = clipper.cut(cornerCount)
    if (count < 3) return
    const p = clipper.result
    let area = 0
    for (let i = 6; i < count * 3; i += 3)
      area += (p[i - 3] - p[0]) * (p[i + 1] - p[1]) - (p[i] - p[0]) * (p[i - 2] - p[1])
    if (!(Math.abs(area) > NO_AREA)) return
    // With y down, a counter-clockwise face has a negative area.
    const back = area > 0 !== item.mirrored
    if (surface.filled && surface.side === (back ? 'front' : 'back')) return
    const frame = face * FACE_STRIDE
    placement.placePoint(sample, frames, frame + 3)
    if (view.horizon < Infinity && sample.distanceFromEye(view) > view.horizon) return
    const m = placement.toScreen
    const distance = m[2] * frames[frame + 3] + m[6] * frames[frame + 4] + m[10] * frames[frame + 5] + m[14]
    if (surface.stroke) this.faceDistances[face] = distance
    placement.placeNormal(sample, frames, frame, back)
    sample.setTint(item.buffers.faceColors, face)
    if (maps.active) maps.tint(sample, face)
    const { shadows } = item.lights
    if (shadows && !this.solid) flags |= shadows.flagsOf(item, triangle, cornerCount, back)
    light(sample, surface, shadows && flags & IN_SHADE ? shadows.lightsInShade : item.lights, view)
    if (maps.active) maps.emit(sample, face)
    const index = this.add(FACE, count, triangle, (back ? BACK : 0) | flags, area < 0)
    if (index >= 0) out.distance[index] = distance
  }

  private addEdges(): void {
    const { sample, out, faceDistances } = this
    const { buffers, surface } = this.item
    const { vertices, faces } = edgesOf(buffers.topology)
    for (let edge = 0; edge * 2 < vertices.length; edge++) {
      const face = faces[edge * 2]
      const distance = surface.wireframe ? 0 : Math.min(faceDistances[face], faceDistances[faces[edge * 2 + 1]])
      if (distance === Infinity) continue
      sample.setTint(surface.stroke ?? buffers.faceColors, surface.stroke ? 0 : face)
      const index = this.addSegment(vertices, edge, surface.wireframe ? 0 : OUTLINE, !surface.stroke)
      if (index >= 0 && !surface.wireframe) out.distance[index] = distance
    }
  }

  private addLines(): void {
    const { topology, lineColors } = this.item.buffers
    for (let line = 0; line * 2 < topology.lines.length; line++) {
      this.sample.setTint(lineColors, line)
      this.addSegment(topology.lines, line, 0, true)
    }
  }

  /** Lines are unlit and of one colour: if `tinted`, the sample's times the material's times the mean of their ends'. */
  private addSegment(ends: Uint32Array, source: number, flags: number, tinted: boolean): number {
    const { clipper, sample, midpoint, view, out } = this
    const { surface, buffers } = this.item
    const { positions, vertexColors } = buffers
    const a = (clipper.indices[0] = ends[source * 2])
    const b = (clipper.indices[1] = ends[source * 2 + 1])
    if (clipper.cut(2) !== 2) return -1
    for (let axis = 0; axis < 3; axis++) midpoint[axis] = (positions[a * 3 + axis] + positions[b * 3 + axis]) / 2
    this.placement.placePoint(sample, midpoint, 0)
    if (flags !== OUTLINE && view.horizon < Infinity && sample.distanceFromEye(view) > view.horizon) return -1
    if (tinted) {
      sample.multiply(surface.diffuse)
      sample.alpha *= surface.opacity
      if (vertexColors) {
        sample.red *= (vertexColors[a * 4] + vertexColors[b * 4]) / 2
        sample.green *= (vertexColors[a * 4 + 1] + vertexColors[b * 4 + 1]) / 2
        sample.blue *= (vertexColors[a * 4 + 2] + vertexColors[b * 4 + 2]) / 2
        sample.alpha *= (vertexColors[a * 4 + 3] + vertexColors[b * 4 + 3]) / 2
      }
    }
    const index = this.add(LINE, 2, source, flags, false)
    if (index < 0) return index
    out.radius[index] = surface.strokeWidth / 2
    out.distance[index] = (clipper.homogeneous[a * 4 + 2] + clipper.homogeneous[b * 4 + 2]) / 2
    return index
  }

  private addPoints(): void {
    const { sample, view, out, region } = this
    const { screen, outcodes, homogeneous, result } = this.clipper
    const { surface, buffers } = this.item
    for (let vertex = 0; vertex * 3 < buffers.positions.length; vertex++) {
      if (outcodes[vertex] & DEPTH_PLANES) continue
      const radius = Math.min(LARGEST_RADIUS, ((surface.pointSize / 2) * view.scale) / homogeneous[vertex * 4 + 3])
      const x = (result[0] = screen[vertex * 3])
      const y = (result[1] = screen[vertex * 3 + 1])
      result[2] = screen[vertex * 3 + 2]
      const reaches =
        x + radius > region.left && x - radius < region.right && y + radius > region.top && y - radius < region.bottom
      this.placement.placePoint(sample, buffers.positions, vertex * 3)
      if (!reaches || radius === 0 || sample.distanceFromEye(view) > view.horizon) continue
      sample.setTint(buffers.vertexColors, vertex)
      sample.multiply(surface.diffuse)
      sample.alpha *= surface.opacity
      const index = this.add(POINT, 1, vertex, 0, false)
      if (index < 0) continue
      out.radius[index] = radius
      out.distance[index] = homogeneous[vertex * 4 + 2]
    }
  }

  /** Appends the clipper's result in the sample's colour. Returns its index, or -1 if it would be invisible. */
  private add(kind: number, count: number, source: number, flags: number, reversed: boolean): number {
    const { out, sample } = this
    applyFog(sample, this.item.surface, this.view)
    const color = sample.pack()
    if (color >>> 24 === 0 && !(flags & VARYING) && !this.solid) return -1
    const index = out.add(kind, count)
    out.flags[index] = flags
    out.item[index] = this.index
    out.source[index] = source
    out.color[index] = color
    out.radius[index] = 0
    const { corners } = out
    const { result } = this.clipper
    for (let i = 0, to = out.start[index] * 3; i < count; i++, to += 3) {
      const from = (reversed ? count - 1 - i : i) * 3
      corners[to] = result[from]
      corners[to + 1] = result[from + 1]
      corners[to + 2] = result[from + 2]
    }
    return index
  }
}

/** Whether the vectors from `from` up to `to` are all one, to within rounding. */
function areAlike(vectors: Float32Array, from: number, to: number): boolean {
  for (let i = from + 3; i < to; i++) if (Math.abs(vectors[i] - vectors[i - 3]) > 1e-5) return false
  return true
}
