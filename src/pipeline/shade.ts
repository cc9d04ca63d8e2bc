import { luma } from '../color/color.ts'
import { clamp } from '../geometry/vector.ts'
import { RAMP_SIZE, type Surface } from '../scene/surface.ts'
import { LIGHT_STRIDE, type LightSet } from './light-set.ts'
import type { CameraView } from './camera-view.ts'

/**
 * One point of a surface. Numbers travel in an object's fields, not as arguments, because engines
 * box fractional arguments on the heap, and this runs for every face or pixel.
 */
export class Sample {
  /** In the world. */
  x = 0.5
  y = 0.5
  z = 0.5
  /** Of unit length, or zero. */
  normalX = 0.5
  normalY = 0.5
  normalZ = 0.5
  /** Going in, the geometry's own colour here; coming out, what is seen. Straight, in 0–1. */
  red = 0.5
  green = 0.5
  blue = 0.5
  alpha = 0.5
  /** What a `ramp` was looked up with, before it was capped at 1. */
  intensity = 0.5

  /** Takes entry `index` of a colour list, or white. */
  setTint(colors: ArrayLike<number> | null, index: number): void {
    this.red = colors ? colors[index * 4] : 1
    this.green = colors ? colors[index * 4 + 1] : 1
    this.blue = colors ? colors[index * 4 + 2] : 1
    this.alpha = colors ? colors[index * 4 + 3] : 1
  }

  /** Multiplies red, green and blue by a colour's. */
  multiply(color: ArrayLike<number>): void {
    this.red *= color[0]
    this.green *= color[1]
    this.blue *= color[2]
  }

  distanceFromEye({ eyeToWorld: m }: CameraView): number {
    return Math.sqrt((this.x - m[12]) ** 2 + (this.y - m[13]) ** 2 + (this.z - m[14]) ** 2)
  }

  /** As bytes in one integer, red lowest: the layout of `ImageData` on little-endian machines. */
  pack(): number {
    return (
      (this.red * 255 + 0.5) |
      ((this.green * 255 + 0.5) << 8) |
      ((this.blue * 255 + 0.5) << 16) |
      ((this.alpha * 255 + 0.5) << 24)
    )
  }
}

const allAround = [0.5, 0.5, 0.5]
const direct = [0.5, 0.5, 0.5]
const highlight = [0.5, 0.5, 0.5]
/** The cosine between the normal and the way to the eye. */
const facingEye = [0.5]

/** Lights a sample. This is the definition of every shading model; the WebGL backend's GLSL mirrors it. */
export function light(sample: Sample, surface: Surface, lights: LightSet, view: CameraView): void {
  const { shading, ambient: Ma, diffuse: Md, specular: Ms, ramp, rim } = surface
  const La = allAround
  sample.alpha *= surface.opacity
  if (shading === 'unlit') return sample.multiply(Md)
  gatherLight(sample, surface, lights, view)
  if (ramp) {
    const total = luma(La[0] + direct[0], La[1] + direct[1], La[2] + direct[2])
    const shine = luma(Ms[0] * highlight[0], Ms[1] * highlight[1], Ms[2] * highlight[2])
    sample.intensity = total + shine
    const at = Math.round(Math.min(1, sample.intensity) * (RAMP_SIZE - 1)) * 3
    sample.red *= ramp[at]
    sample.green *= ramp[at + 1]
    sample.blue *= ramp[at + 2]
  } else if (shading === 'hsl') {
    sample.multiply(Md)
    dimInHsl(sample, surface)
  } else {
    const { red, green, blue } = sample
    const { metallic } = surface
    sample.red = Math.min(
      1,
      red * (Ma[0] * La[0] + Md[0] * direct[0]) + Ms[0] * highlight[0] * (metallic ? red * Md[0] : 1),
    )
    sample.green = Math.min(
      1,
      green * (Ma[1] * La[1] + Md[1] * direct[1]) + Ms[1] * highlight[1] * (metallic ? green * Md[1] : 1),
    )
    sample.blue = Math.min(
      1,
      blue * (Ma[2] * La[2] + Md[2] * direct[2]) + Ms[2] * highlight[2] * (metallic ? blue * Md[2] : 1),
    )
  }
  if (rim) {
    const share = rim[3] * (1 - Math.min(1, Math.abs(facingEye[0]))) ** 3
    sample.red += (rim[0] - sample.red) * share
    sample.green += (rim[1] - sample.green) * share
    sample.blue += (rim[2] - sample.blue) * share
  }
}

/** Puts the light from all around into `allAround`. Sums Ld·k into `direct`, and for Phong Ld·(r·v)^shininess into `highlight`. */
function gatherLight(sample: Sample, surface: Surface, set: LightSet, view: CameraView): void {
  const { direct: lights, count, ambient, slopes } = set
  const { x, y, z, normalX: nx, normalY: ny, normalZ: nz } = sample
  const shiny = surface.shading === 'phong'
  let vx = 0
  let vy = 0
  let vz = 0
  if (shiny || surface.rim) {
    const eye = view.eyeToWorld
    const scale = view.orthographic ? 0 : 1 / (sample.distanceFromEye(view) || 1)
    vx = scale ? (eye[12] - x) * scale : eye[8]
    vy = scale ? (eye[13] - y) * scale : eye[9]
    vz = scale ? (eye[14] - z) * scale : eye[10]
    facingEye[0] = nx * vx + ny * vy + nz * vz
  }
  const even = surface.shading === 'ambient'
  for (let i = 0; i < 3; i++) {
    allAround[i] = ambient[i] + (even ? 0 : slopes[i * 3] * nx + slopes[i * 3 + 1] * ny + slopes[i * 3 + 2] * nz)
  }
  direct[0] = direct[1] = direct[2] = highlight[0] = highlight[1] = highlight[2] = 0
  const end = even ? 0 : count * LIGHT_STRIDE
  for (let at = 0; at < end; at += LIGHT_STRIDE) {
    const isPoint = lights[at + 3]
    const lx = lights[at] - x * isPoint
    const ly = lights[at + 1] - y * isPoint
    const lz = lights[at + 2] - z * isPoint
    const facing = nx * lx + ny * ly + nz * lz
    // Also passes over a light that sits exactly on the sample.
    if (!(facing > 0)) continue
    const toUnit = 1 / Math.sqrt(lx * lx + ly * ly + lz * lz)
    const k = facing * toUnit
    direct[0] += lights[at + 4] * k
    direct[1] += lights[at + 5] * k
    direct[2] += lights[at + 6] * k
    if (!shiny) continue
    const reflected = 2 * k * facingEye[0] - (lx * vx + ly * vy + lz * vz) * toUnit
    if (reflected <= 0) continue
    const shine = reflected ** surface.shininess
    highlight[0] += lights[at + 4] * shine
    highlight[1] += lights[at + 5] * shine
    highlight[2] += lights[at + 6] * shine
  }
}

/** Keeps the hue, and multiplies saturation and lightness each by min + (1 − min)·k, where k is the direct light's luma. */
function dimInHsl(sample: Sample, { minSaturation, minLightness }: Surface): void {
  const k = Math.min(1, luma(direct[0], direct[1], direct[2]))
  const { red, green, blue } = sample
  const before = (Math.max(red, green, blue) + Math.min(red, green, blue)) / 2
  const after = before * (minLightness + (1 - minLightness) * k)
  // Channels stand off from the lightness in proportion to saturation · min(L, 1 − L).
  const room = Math.min(after, 1 - after) / Math.max(1e-6, Math.min(before, 1 - before))
  const spread = room * (minSaturation + (1 - minSaturation) * k)
  sample.red = clamp(after + (red - before) * spread, 0, 1)
  sample.green = clamp(after + (green - before) * spread, 0, 1)
  sample.blue = clamp(after + (blue - before) * spread, 0, 1)
}

/** Blends linearly into the view's fog. Additive light fades to nothing instead. */
export function applyFog(sample: Sample, surface: Surface, view: CameraView): void {
  const { fog, fogStart } = view
  if (!fog) return
  const depth = clamp((sample.distanceFromEye(view) - fogStart) / Math.max(1e-9, view.fogEnd - fogStart), 0, 1)
  const share = surface.additive ? 0 : depth
  sample.red += fog[0] * share - sample.red * depth
  sample.green += fog[1] * share - sample.green * depth
  sample.blue += fog[2] * share - sample.blue * depth
}
