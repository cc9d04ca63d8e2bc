import type { Frame } from '../../pipeline/frame.ts'
import { FACES, POINTS } from './elements.ts'
import type { Posing } from './extensions/extension.ts'
import type { Device } from './gpu/device.ts'
import type { Program } from './gpu/program.ts'
import type { Part } from './part.ts'
import { recipeFor } from './recipe.ts'
import { FEW_LIGHTS } from './shaders/lighting.ts'
import type { Stream } from './streams.ts'
import type { Welding } from './weld.ts'

/** What may change from frame to frame in how a part is drawn. */
export interface Conditions {
  /** Whether vertices read their element's corners from textures, instead of being handed attributes. */
  pulled: boolean
  /** Whether elements are drawn in the `BlendOrder`. */
  sorted: boolean
  /** Whether faces are so large, and so close, that their depth must come from their plane. */
  vast: boolean
  /** Whether lines are thin enough to be the GPU's own, of one pixel, which take a third of the vertices. */
  hairlines: boolean
  /** The lights that it takes, with all numbers above `FEW_LIGHTS` as one. */
  lights: number
  /** What poses the vertices, if the GPU does. */
  posing: Posing | null
}

/** One way to draw a part. */
export interface Technique extends Readonly<Conditions> {
  readonly program: Program
  readonly streams: Stream[]
  /** Kept from the first time that it draws faces from attributes. */
  welding?: Welding
}

/** Faces around the eye are vast if they are this many times as large as the distance to the near plane. */
const VAST = 10_000

/** Flat faces share no vertices, so as attributes they take five times the memory. That is spent on up to this many triangles. */
const MOST_FLAT_TRIANGLES = 250_000

const now: Conditions = { pulled: false, sorted: false, vast: false, hairlines: false, lights: 0, posing: null }

/** Chooses how to draw a part in this frame. `sorting` says whether the frame sorts what blends; `radius` is as in `Drawer`. */
export function techniqueFor(part: Part, frame: Frame, sorting: boolean, radius: number, device: Device): Technique {
  const { batch, kind, count } = part
  const { surface, lights, buffers } = batch.item
  const { orthographic, near } = frame.view
  now.sorted = sorting && part.blended
  now.vast = kind === FACES && !orthographic && batch.nearest < near && batch.radius > near * VAST * Math.sqrt(count)
  now.hairlines = kind !== FACES && kind !== POINTS && radius <= 0.5
  now.lights = part.lit && surface.shading !== 'ambient' ? Math.min(lights.count, FEW_LIGHTS + 1) : 0
  const posing = (buffers.pose as { posing?: Posing } | undefined)?.posing
  now.posing = kind === FACES && !now.sorted && !now.vast && posing?.suits(part, frame) ? posing : null
  now.pulled =
    now.sorted || now.vast || (!now.posing && (kind === FACES ? mustPullFaces : mustPullStrokes)(part, frame))
  const key =
    now.lights * 32 + (now.posing ? 16 : 0) + +now.pulled * 8 + +now.sorted * 4 + +now.vast * 2 + +now.hairlines
  let technique = part.techniques.get(key)
  if (!technique) {
    const recipe = recipeFor(part, now)
    part.techniques.set(key, (technique = { ...now, program: device.programFor(recipe), streams: recipe.streams }))
  }
  return technique
}

/**
 * Attributes repeat what a face or a corner has, so if that changes they would all be worked out and uploaded again, where pulled
 * faces find their own planes. And a smooth face's shared vertices do not know its centroid, by which the horizon cuts.
 */
function mustPullFaces({ batch: { item }, attributes, smooth, count }: Part, frame: Frame): boolean {
  for (let i = 0; i < attributes.length; i++) {
    if (attributes[i].per !== 'vertex' && attributes[i].version?.(item, frame)) return true
  }
  return smooth ? frame.view.horizon < Infinity : count > MOST_FLAT_TRIANGLES
}

/** A wide line's corners need both its ends; so do its colour, its fog and the horizon, which go by its middle. */
function mustPullStrokes({ outlines, tints, vertexColors }: Part, { view }: Frame): boolean {
  return (
    !now.hairlines ||
    outlines ||
    tints !== null ||
    vertexColors !== null ||
    view.fog !== null ||
    view.horizon < Infinity
  )
}
