import type { Geometry } from '../geometry/geometry.ts'
import type { Material } from '../scene/material.ts'
import type { AnimationClip, Rig } from '../rig/animation.ts'

/**
 * Where a file comes from. A string is a URL; in Node it may be a path. A string with a line break in it, or one that
 * starts with `<` or `{`, is the file's own text.
 */
export type ModelSource = string | URL | Blob | Response | ArrayBuffer | ArrayBufferView

export interface LoadModelOptions {
  /**
   * Supplies a side file, an MTL library or a glTF buffer, or nothing if there is none. `name` is a relative path with
   * forward slashes that never leaves its folder. Default: looks next to the source.
   */
  resolve?: (name: string) => ModelSource | null | undefined | Promise<ModelSource | null | undefined>
  /** The code page of names that are not Unicode, such as `shift_jis`. Default: `windows-1252`, with a warning. */
  encoding?: string
  /** The radius of the front and back edges of an SVG file, in its units. Other formats ignore it. Default: 0. */
  bevel?: number
  /** Cancels downloads; the promise then rejects with the signal's reason. Default: none. */
  signal?: AbortSignal
}

/** What one mesh draws. */
export interface ModelPart {
  /** The file's name for the object, or `''`. An object with several materials is several parts of one name. */
  name: string
  /** In model space and in the saved pose: the file's own transforms are already applied. */
  geometry: Geometry
  material: Material
  /** Makes the geometry of an SVG file's part in another way. Other formats have no such method. */
  reshape?(shape: PartShape): Geometry
}

export interface PartShape {
  /** In the file's units. Default: the `bevel` that the file was loaded with. */
  bevel?: number
  /** Leaves out gradients and mixed paint, which would multiply a material's colour. Default: false. */
  plain?: boolean
}

export interface LoadedModel {
  /** In the file's order; never empty. */
  parts: ModelPart[]
  /** The clips that it can play, in the file's order. */
  animations: AnimationClip[]
  /** What plays them, if there are any. */
  rig: Rig | null
  /** What was skipped, missing or guessed. */
  warnings: string[]
}

/** What a format's reader gives. */
export type ModelContent = Pick<LoadedModel, 'parts'> & Partial<Pick<LoadedModel, 'animations' | 'rig'>>
