import { FACE_STRIDE, faceFramesOf } from '../../geometry/normals.ts'
import { grow } from '../../memory/grow.ts'
import type { CameraView } from '../../pipeline/camera-view.ts'
import { elementsOf, FACES, POINTS } from './elements.ts'
import { isTurnedAway, locateEye } from './eye.ts'
import { INSTANCE_STRIDE, type Instance, type Instances } from './instances.ts'
import type { Part } from './part.ts'

/** Up to this many blended meshes, those that are apart on the screen are sorted apart, which saves draw calls. */
const MOST_GROUPED = 128

/** The faces, lines and points of a frame that blend, from back to front, in runs that one call can draw. */
export class BlendOrder {
  /** For each in order, its instance within its batch, and its element. */
  entries = new Float32Array(0)
  count = 0
  runCount = 0
  readonly runParts: Part[] = []
  readonly runEnds: number[] = []

  private readonly blended: Instance[] = []
  /** What each unsorted element belongs to: an index into these three. */
  private readonly parts: Part[] = []
  private readonly owners: Instance[] = []
  private readonly starts: number[] = []
  private sources = new Uint32Array(0)
  private distances = new Float32Array(0)
  private faceDistances = new Float32Array(0)
  private keys = new Uint32Array(0)
  private order = new Uint32Array(0)
  private spare = new Uint32Array(0)
  private readonly tallies = new Uint32Array(2049)

  update({ list, data }: Instances, view: CameraView): void {
    const { blended, parts, owners, starts } = this
    this.count = this.runCount = 0
    let meshes = 0
    let source = 0
    for (let i = 0; i < list.length; i++) {
      const instance = list[i]
      const own = instance.batch.parts
      instance.nearest = Infinity
      for (let p = 0; p < own.length; p++) {
        if (!own[p].blended) continue
        if (!meshes || blended[meshes - 1] !== instance) blended[meshes++] = instance
        parts[source] = own[p]
        owners[source] = instance
        starts[source] = this.count
        this.measure(source++, data, view)
      }
    }
    blended.length = meshes
    parts.length = owners.length = source
    groupByOverlap(blended, view)
    this.sort()
    this.writeRuns()
  }

  /** Appends the distances of one part of one mesh. */
  private measure(source: number, m: Float32Array, view: CameraView): void {
    const { kind, count, outlines } = this.parts[source]
    const instance = this.owners[source]
    const { buffers, surface, batch, item } = instance
    const first = this.count
    const distances = (this.distances = grow(this.distances, (this.count += count)))
    this.sources = grow(this.sources, this.count).fill(source, first, this.count)
    const at = (batch.first + instance.index) * INSTANCE_STRIDE
    const x = -m[at + 8]
    const y = -m[at + 9]
    const z = -m[at + 10]
    const w = -m[at + 11]
    const p = buffers.positions
    const elements = kind === POINTS ? null : elementsOf(buffers.topology, kind)
    const frames = kind === FACES ? faceFramesOf(buffers) : null
    const hollow = frames && surface.side === 'double' && !instance.flat
    const followsFaces = outlines && batch.parts[0].blended
    const ceiling = (instance.under as Instance | null)?.nearest ?? Infinity
    if (hollow) locateEye(item, view)
    if (frames) this.faceDistances = grow(this.faceDistances, count).fill(Infinity, 0, count)
    const { faceDistances } = this
    for (let i = 0; i < count; i++) {
      const a = (elements ? elements[i * 4] : i) * 3
      const b = elements ? elements[i * 4 + 1] * 3 : a
      const toA = x * p[a] + y * p[a + 1] + z * p[a + 2] + w
      const toB = x * p[b] + y * p[b + 1] + z * p[b + 2] + w
      let distance = (toA + toB) / 2
      if (elements && hollow) {
        // Backs count by their farthest corner and fronts by their nearest: exact for a convex solid and all within it.
        const c = elements[i * 4 + 2] * 3
        const toC = x * p[c] + y * p[c + 1] + z * p[c + 2] + w
        distance = isTurnedAway(frames, elements[i * 4 + 3]) ? Math.max(toA, toB, toC) : Math.min(toA, toB, toC)
      } else if (elements && frames) {
        const f = elements[i * 4 + 3] * FACE_STRIDE
        distance = x * frames[f + 3] + y * frames[f + 4] + z * frames[f + 5] + w
      } else if (elements && followsFaces) {
        // An outline comes after both of its faces, which were measured just before.
        distance = Math.min(faceDistances[elements[i * 4 + 2]], faceDistances[elements[i * 4 + 3]])
      }
      distances[first + i] = distance = Math.min(distance, ceiling)
      if (elements && frames && distance < faceDistances[elements[i * 4 + 3]])
        faceDistances[elements[i * 4 + 3]] = distance
      if (distance < instance.nearest) instance.nearest = distance
    }
  }

  /** A radix sort by group, then distance: linear, in place, and stable, so that among equals the later is on top. */
  private sort(): void {
    const { count, distances, sources, owners, tallies, blended } = this
    const keys = (this.keys = grow(this.keys, count))
    let order = grow(this.order, count)
    let spare = grow(this.spare, count)
    bits = bits.buffer === distances.buffer ? bits : new Int32Array(distances.buffer)
    for (let i = 0; i < count; i++) {
      order[i] = i
      // A float's bits sort as an integer's once negative ones are turned round.
      keys[i] = bits[i] < 0 ? bits[i] : ~bits[i] & 0x7fffffff
    }
    const passes = blended.some(isGrouped) ? 4 : 3
    for (let pass = 0; pass < passes; pass++) {
      const shift = (pass % 3) * 11
      if (pass === 3) for (let i = 0; i < count; i++) keys[i] = owners[sources[i]].group
      tallies.fill(0)
      for (let i = 0; i < count; i++) tallies[((keys[i] >>> shift) & 2047) + 1]++
      for (let i = 1; i < 2048; i++) tallies[i] += tallies[i - 1]
      for (let i = 0; i < count; i++) spare[tallies[(keys[order[i]] >>> shift) & 2047]++] = order[i]
      const sorted = spare
      spare = order
      order = sorted
    }
    this.order = order
    this.spare = spare
  }

  private writeRuns(): void {
    const { count, order, sources, parts, owners, starts, runParts, runEnds } = this
    const entries = (this.entries = grow(this.entries, count * 2))
    for (let i = 0; i < count; i++) {
      const source = sources[order[i]]
      entries[i * 2] = owners[source].index
      entries[i * 2 + 1] = order[i] - starts[source]
      if (!i || runParts[this.runCount - 1] !== parts[source]) runParts[this.runCount++] = parts[source]
      runEnds[this.runCount - 1] = i + 1
    }
  }
}

let bits = /* @__PURE__ */ new Int32Array(0)
const isGrouped = (instance: Instance) => instance.group > 0

/** Numbers the meshes so that layers stay in order, and those that may overlap on the screen have the same number. */
function groupByOverlap(meshes: Instance[], view: CameraView): void {
  for (let i = 0, layers = 0; i < meshes.length; i++) {
    const mesh = meshes[i]
    if (i && meshes[i - 1].layer !== mesh.layer) layers++
    mesh.group = meshes.length > MOST_GROUPED ? layers : i
    for (let j = 0; j < i && meshes.length <= MOST_GROUPED; j++) {
      const from = mesh.group
      const to = meshes[j].group
      if (from === to || meshes[j].layer !== mesh.layer || !mayOverlap(mesh, meshes[j], view)) continue
      for (let k = 0; k <= i; k++) if (meshes[k].group === from) meshes[k].group = to
    }
  }
}

/** Whether the two spheres overlap once one is slid along its line of sight to the other's distance. */
function mayOverlap({ item: a }: Instance, { item: b }: Instance, view: CameraView): boolean {
  if (!view.orthographic && (a.distance < a.radius * 2 || b.distance < b.radius * 2)) return true
  const scale = view.orthographic ? 1 : a.distance / b.distance
  const reach = a.radius + b.radius * scale + (a.surface.strokeWidth + b.surface.strokeWidth) / view.scaleAt(a.distance)
  // Spheres stretch towards the sides of a perspective view.
  const stretch = view.orthographic ? 1 : 1.5 + (a.eyeX ** 2 + a.eyeY ** 2) / a.distance ** 2
  return (a.eyeX - b.eyeX * scale) ** 2 + (a.eyeY - b.eyeY * scale) ** 2 < reach * reach * stretch
}
