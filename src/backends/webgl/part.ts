import { variesAcrossFaces } from '../../scene/surface.ts'
import type { Batch } from './batch.ts'
import { EDGES, FACES, LINES, POINTS } from './elements.ts'
import type { Extension } from './extensions/extension.ts'
import { extensionsOf } from './extensions/extensions-of.ts'
import * as streams from './streams.ts'
import type { Stream } from './streams.ts'
import type { Technique } from './technique.ts'

/** The faces, edges, lines or points of a batch: what one call draws. */
export class Part {
  readonly batch: Batch
  readonly kind: number
  /** Triangles, segments or points in each mesh. */
  readonly count: number
  readonly extensions: Extension[]
  /** Whether it is the edges of just those faces that are drawn. */
  readonly outlines: boolean
  /** Whether it has the material's `stroke` in place of all other colours. */
  readonly hasStrokeColor: boolean
  readonly perPixel: boolean
  readonly smooth: boolean
  readonly lit: boolean
  /** The geometry's colours that it shows: for each face or line, and for each vertex. */
  readonly tints: Stream | null
  readonly vertexColors: Stream | null
  /** All that it reads if it is drawn from attributes. */
  readonly attributes: Stream[]
  /** Whether what is behind is known to show through. */
  translucent = false
  /** Whether it must be drawn back to front: also if an extension decides its alpha. */
  blended = false
  /** Whether its alpha says how many of a pixel's samples it fills, instead of being blended. */
  byCoverage = false
  /** Those that it has been drawn by, and this frame's. */
  readonly techniques = new Map<number, Technique>()
  technique!: Technique
  private colorsVersion = -1

  constructor(batch: Batch, kind: number, count: number) {
    const { item } = (this.batch = batch)
    const { surface, buffers } = item
    const faces = kind === FACES
    this.kind = kind
    this.count = count
    this.extensions = faces ? extensionsOf(item, batch.kits) : []
    this.outlines = kind === EDGES && !surface.wireframe
    this.hasStrokeColor = kind === EDGES && surface.stroke !== null
    this.perPixel = faces && (this.extensions.some(({ perFace }) => !perFace) || variesAcrossFaces(surface, buffers))
    this.smooth = this.perPixel && surface.smooth
    this.lit = faces && surface.shading !== 'unlit' && !this.extensions.some(({ unlit }) => unlit)
    const tints = kind === LINES ? buffers.lineColors && streams.lineColors : buffers.faceColors && streams.faceColors
    this.tints = this.hasStrokeColor || kind === POINTS ? null : tints
    this.vertexColors = this.hasStrokeColor ? null : buffers.vertexColors && streams.vertexColors
    const normals = streams.hasCreases(buffers) ? streams.cornerNormals : streams.vertexNormals
    this.attributes = [
      streams.positions,
      ...(this.smooth ? [normals] : faces ? streams.facePlanes : []),
      ...[this.tints, this.vertexColors].filter((stream) => stream !== null),
      ...this.extensions.flatMap((extension) => extension.streams ?? []),
    ]
  }

  /** Works out again whether it blends, if the geometry's colours have been edited. */
  refresh(): void {
    const { surface, buffers } = this.batch.item
    if (this.colorsVersion === buffers.colorsVersion) return
    this.colorsVersion = buffers.colorsVersion
    const opacity = this.hasStrokeColor && surface.stroke ? surface.stroke[3] : surface.opacity
    const cut = this.extensions.some(cutsOut)
    const tinted =
      hasAlpha(this.tints && (this.kind === LINES ? buffers.lineColors : buffers.faceColors)) ||
      hasAlpha(this.vertexColors && buffers.vertexColors)
    this.translucent = surface.additive || opacity < 1 || (tinted && !cut)
    this.blended = this.translucent || this.extensions.some(altersAlpha)
    this.byCoverage = cut && !this.blended
  }
}

export const altersAlpha = (extension: Extension): boolean => extension.altersAlpha === true
const cutsOut = (extension: Extension) => extension.cutsOut

function hasAlpha(colors: Float32Array | null): boolean {
  for (let i = 3; colors && i < colors.length; i += 4) if (colors[i] < 1) return true
  return false
}
