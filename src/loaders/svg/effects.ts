import type { XmlElement } from '@rgrove/parse-xml'
import { luma, type Rgba } from '../../color/color.ts'
import { describeValue } from '../../errors/lambent-error.ts'
import { pathDataOf, type Attributes } from './basic-shapes.ts'
import type { Group, Layer } from './layer.ts'
import { BLENDS, fade } from './paint/blends.ts'
import { readColorFilter } from './paint/color-filter.ts'
import { localName } from './parse-svg.ts'
import { readPathData } from './path-data.ts'
import { readTransform } from './read-transform.ts'
import { readUrl, type Styles, type Warn } from './style.ts'
import { multiply } from './transform.ts'
import { readOpacity } from './units.ts'
import { inUnits, type UserSpace } from './user-space.ts'

/** Reads what a `<clipPath>` or a `<mask>` holds, in the given coordinates. */
export type ReadContent = (element: XmlElement, space: Omit<UserSpace, 'box'>) => Layer[]

/** What the shapes of a clip path are filled with. */
export const SOLID: Rgba = [1, 1, 1, 1]

const MASK_REGION = { x: '-10%', y: '-10%', width: '120%', height: '120%' }

const brightnessAsAlpha = (color: Rgba) => fade(color, luma(color[0], color[1], color[2]))

/** Reads the properties that act on all that an element paints: opacity, clip paths, masks, filters and blending. */
export class Effects {
  /** The clip paths and masks that are being read. */
  private readonly open = new Set<XmlElement>()
  /** Clip paths that do not depend on their user's box, as many elements may share one. */
  private readonly clips = new Map<string, Group>()

  constructor(
    private readonly styles: Styles,
    private readonly readContent: ReadContent,
    private readonly warn: Warn,
  ) {}

  /** An element's layers as they show. Within a clip path, only a further clip path counts. */
  apply(layers: Layer[], own: Attributes, space: UserSpace, isInClip: boolean): Layer[] {
    if (!layers.length) return layers
    const masks = this.readClip(own, space)
    if (isInClip) return masks.length ? [{ layers, masks }] : layers
    masks.push(...this.readMask(own, space))
    const filter = this.follow(own, 'filter', 'filter')
    const recolor = filter && readColorFilter(filter, this.styles)
    if (recolor) layers = [{ layers, recolor }]
    else if (filter) this.warn('filter is ignored.')
    const mode = own['mix-blend-mode']?.toLowerCase() ?? 'normal'
    const blend = BLENDS.get(mode)
    if (!blend && mode !== 'normal') this.warn(`mix-blend-mode: ${mode} is ignored.`)
    const opacity = readOpacity(own.opacity)
    if (!opacity) return []
    if (opacity < 1) return [{ layers, masks, blend, recolor: (color) => fade(color, opacity) }]
    return masks.length || blend || own.isolation === 'isolate' ? [{ layers, masks, blend }] : layers
  }

  private readClip(user: Attributes, space: UserSpace): Group[] {
    const element = this.follow(user, 'clip-path', 'clipPath')
    if (!element) return []
    const { own } = this.styles.within(element)
    const transform = readTransform(own, [0, 0, ...space.viewport], `the clip path "${own.id}"`, this.warn)
    const { matrix } = inUnits({ ...space, matrix: multiply(space.matrix, transform) }, own.clipPathUnits)
    const key = `${own.id} ${matrix} ${space.viewport}`
    this.open.add(element)
    const clip = this.clips.get(key) ?? { layers: this.readContent(element, { ...space, matrix }) }
    const masks = [clip, ...this.readClip(own, space)]
    this.open.delete(element)
    this.clips.set(key, clip)
    return masks
  }

  private readMask(user: Attributes, space: UserSpace): Group[] {
    const element = this.follow(user, 'mask', 'mask')
    if (!element) return []
    const { own } = this.styles.within(element)
    this.open.add(element)
    const layers = this.readContent(element, { ...space, matrix: inUnits(space, own.maskContentUnits).matrix })
    this.open.delete(element)
    const { matrix, viewport } = inUnits(space, own.maskUnits ?? 'objectBoundingBox')
    const subpaths = readPathData(
      pathDataOf('rect', { ...MASK_REGION, ...own }, viewport) ?? '',
      `the mask "${own.id}"`,
    )
    return [
      { layers, recolor: own['mask-type'] === 'alpha' ? undefined : brightnessAsAlpha },
      { layers: [{ name: 'mask', paint: SOLID, subpaths, matrix }] },
    ]
  }

  /** The element that a property links to, if it is a `tag`. */
  private follow(own: Attributes, property: string, tag: string): XmlElement | undefined {
    const value = own[property]
    if (!value || value === 'none') return undefined
    const target = this.styles.byId.get(readUrl(value).id)
    const ignore = (reason: string) => this.warn(`${property} ${describeValue(value)} is ignored, as it ${reason}.`)
    if (!target || localName(target) !== tag) ignore(`names no <${tag}> in this file`)
    else if (this.open.has(target)) ignore('refers to itself')
    else return target
  }
}
