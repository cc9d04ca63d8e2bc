import type { Frame } from '../../../pipeline/frame.ts'
import type { Sample } from '../../../pipeline/shade.ts'
import type { TextureMaps } from '../../../pipeline/texture-maps.ts'
import type { SvgElement } from '../../../scene/picture.ts'
import type { Texture } from '../../../scene/texture.ts'
import { ADDITIVE, round, type Attributes } from '../attributes.ts'
import { fitGradients, type Field } from '../gradient-fit.ts'
import { UNITS } from '../path-data.ts'
import type { SvgPen, VaryingFace } from '../svg-pen.ts'
import { boxAround } from './affine-cells.ts'
import { EmbeddedImages } from './embedded-images.ts'
import { ImageLayer } from './image-layer.ts'
import { blendRamp, surveyTexels, type Survey } from './texel-survey.ts'

/** What light does to a texel at a point: it shows as `texel · gain + offset`. */
interface Light {
  gain: number[]
  offset: number[]
  alpha: number
}

/** The grey that light is measured with: dark enough that a strong light does not turn it white. */
const PROBE = 0.25
const BLACK = [0, 0, 0, 1]
/** A difference in a channel that the eye misses. */
const UNSEEN = 2 / 255
/** A ramp that stays this near its mean is painted in one colour. */
const FLAT_RAMP = 3 / 255
/** How steeply alpha rises at a cut-out's edge: sharp, but not jagged. */
const CUT_SLOPE = 12

/** Paints the faces whose texels differ: with gradients where they are a simple ramp, and otherwise with the image. */
export class TexturePainter {
  private readonly images: EmbeddedImages
  private readonly layers = new Map<Texture, ImageLayer>()
  private readonly filters = new Map<string, string>()

  constructor(private readonly pen: SvgPen) {
    this.images = new EmbeddedImages(pen.nameDefinition)
  }

  /** Ends a frame, and gives the images that it must hold. */
  finish(frame: Frame): SvgElement[] {
    this.layers.clear()
    this.filters.clear()
    return this.images.list(frame)
  }

  /** The pen's sampler must have the face selected. */
  paint(face: VaryingFace): SvgElement[] {
    const { sampler } = this.pen
    const { weights } = sampler
    const maps = sampler.maps as TextureMaps
    const { map, emissiveMap, alphaTest } = face.item.surface
    const survey = (texture: Texture | null, varies: boolean) =>
      texture && varies ? surveyTexels(texture, face.item.uvs as Float32Array, face.triangle) : null
    const base = survey(map, maps.mapVaries(sampler.face))
    const glow = survey(emissiveMap, maps.emissiveVaries(sampler.face))
    const baseRamp = alphaTest && isCutThrough(base, alphaTest) ? null : base?.ramp

    /** Samples with each ramp in place of its texture, and these greys in place of those that need an image. */
    const sampleAt = (x: number, y: number, baseGrey = 0, glowGrey = 0): Sample => {
      sampler.weighAt(x, y)
      maps.mapColor = baseRamp ? blendRamp(baseRamp, weights, [0, 0, 0, 0]) : grey(baseGrey)
      maps.emissiveColor = glow?.ramp ? blendRamp(glow.ramp, weights, [0, 0, 0, 0]) : grey(glowGrey)
      return sampler.at(x, y)
    }
    const lightOn = (baseGrey: number, glowGrey: number) => (x: number, y: number) => {
      const offset = channelsOf(sampleAt(x, y))
      const lit = sampleAt(x, y, baseGrey, glowGrey)
      const gain = channelsOf(lit).map((value, c) => Math.max(0, value - offset[c]) / PROBE)
      return { gain, offset: baseGrey ? offset : [0, 0, 0], alpha: lit.alpha / (face.fade || 1) }
    }

    const shapes =
      map && base && !baseRamp
        ? [this.paintImage(face, map, base.opaque ? null : alphaTest, lightOn(PROBE, 0))]
        : this.pen.paintGradients(face, sampleAt, FLAT_RAMP)
    if (emissiveMap && glow && !glow.ramp) {
      const image = this.paintImage(face, emissiveMap, null, lightOn(0, PROBE))
      shapes.push({ tag: 'g', attributes: { style: ADDITIVE }, children: [image] })
    }
    maps.mapColor = maps.emissiveColor = null
    return shapes
  }

  /** `cutoff` is `null` where the texels are opaque, and 0 where their alpha blends. */
  private paintImage(
    { corners, exact }: VaryingFace,
    texture: Texture,
    cutoff: number | null,
    lightAt: (x: number, y: number) => Light,
  ): SvgElement {
    const { pen } = this
    const layer = this.layers.get(texture) ?? new ImageLayer(pen, this.images, texture)
    this.layers.set(texture, layer)
    const [middle, ...around] = probePoints(exact).map(([x, y]) => lightAt(x, y))
    const attributes: Attributes = middle.alpha < 0.995 ? { opacity: round(middle.alpha) } : {}
    const blends = cutoff === 0 || middle.alpha < 0.98
    const children = blends ? layer.fill(exact) : layer.cover(corners)

    const isEven = (part: 'gain' | 'offset') =>
      around.every((light) => light[part].every((value, c) => Math.abs(value - middle[part][c]) < UNSEEN))
    let { gain, offset } = middle
    // Shading that is laid over an image would fill its holes, so such a face takes the light at its middle.
    if (cutoff === null && !blends && !(isEven('gain') && isEven('offset'))) {
      // Multiplying can only darken, so the filter brightens the whole again.
      const peak = Math.max(1, ...[middle, ...around].flatMap((light) => light.gain))
      const overlay = (part: 'gain' | 'offset', style: string) =>
        this.overlay(exact, style, (x, y) => [...lightAt(x, y)[part].map((value) => value / peak), 1])
      children.unshift(backing(corners))
      children.push(overlay('gain', 'mix-blend-mode:multiply'))
      if (!isEven('offset')) children.push(overlay('offset', ADDITIVE))
      if (!isEven('offset')) offset = [0, 0, 0]
      gain = [peak, peak, peak]
      attributes.style = 'isolation:isolate'
    }
    const filter = this.filterFor(gain, offset, cutoff)
    if (filter) attributes.filter = filter
    const lit = { tag: 'g', attributes, children }
    // The clip goes outside, so that the image and its shading are blended before their edge is antialiased.
    return blends ? lit : { tag: 'g', attributes: { 'clip-path': pen.defineClip(corners) }, children: [lit] }
  }

  /** Gradients that are blended with the image under them. Their strokes carry them past the clip. */
  private overlay(corners: number[], style: string, field: Field): SvgElement {
    const children = fitGradients(corners, field, 0, []).flatMap((patch) => this.pen.paintPatch(patch))
    for (const { attributes } of children) attributes.stroke = attributes.fill
    return { tag: 'g', attributes: { style, 'stroke-width': 4 * UNITS, 'stroke-linejoin': 'round' }, children }
  }

  private filterFor(gain: number[], offset: number[], cutoff: number | null): string | null {
    const slope = cutoff ? Math.max(CUT_SLOPE, 0.5 / cutoff) : 1
    const start = cutoff ? Math.max(1 - slope, 0.5 - slope * cutoff) : 0
    const rows = [0, 1, 2].map((c) => [0, 0, 0, 0, offset[c]].with(c, gain[c]))
    const values = [...rows.flat(), 0, 0, 0, slope, start].map((value) => round(value, 250)).join(' ')
    if (values === '1 0 0 0 0 0 1 0 0 0 0 0 1 0 0 0 0 0 1 0') return null
    const children = [{ tag: 'feColorMatrix', attributes: { values } }]
    const filter =
      this.filters.get(values) ??
      this.pen.define({ tag: 'filter', attributes: { 'color-interpolation-filters': 'sRGB' }, children })
    this.filters.set(values, filter)
    return filter
  }
}

const grey = (level: number) => (level ? [level, level, level, 1] : BLACK)
const channelsOf = ({ red, green, blue }: Sample) => [red, green, blue]

/** Whether the edge of a cut-out crosses a ramp. A gradient would blur it. */
const isCutThrough = (survey: Survey | null, cutoff: number) =>
  new Set(survey?.ramp?.map((color) => color[3] < cutoff)).size > 1

/**
 * An unseen box behind a face. Where what a blend mode lies on is sparse, Chromium gives the blend a compositor layer of its
 * own, which is slow and leaves seams.
 */
function backing(corners: number[]): SvgElement {
  const [x, y, right, bottom] = boxAround(probePoints(corners)).map(
    (value, i) => Math.round(value + (i < 2 ? -3 : 3)) * UNITS,
  )
  return { tag: 'rect', attributes: { x, y, width: right - x, height: bottom - y, 'fill-opacity': 0 } }
}

/** A polygon's middle, then its corners. */
function probePoints(corners: number[]): number[][] {
  const points = Array.from({ length: corners.length / 2 }, (_, i) => corners.slice(i * 2, i * 2 + 2))
  return [[0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length), ...points]
}
