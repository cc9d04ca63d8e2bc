import type { XmlElement } from '@rgrove/parse-xml'
import { TRANSPARENT, type Rgba } from '../../../color/color.ts'
import { parseCssColor } from '../../../color/parse-css-color.ts'
import { describeValue } from '../../../errors/lambent-error.ts'
import { clamp } from '../../../geometry/vector.ts'
import type { Attributes } from '../basic-shapes.ts'
import type { Paint } from '../layer.ts'
import { entryOf } from '../map-entries.ts'
import { childrenOf, localName } from '../parse-svg.ts'
import { readUrl, type Styles, type Warn } from '../style.ts'
import { readOpacity } from '../units.ts'
import type { UserSpace } from '../user-space.ts'
import { fade } from './blends.ts'
import type { Stop } from './gradient.ts'
import { placeGradient, type GradientDefinition } from './place-gradient.ts'

const isGradient = (element?: XmlElement): element is XmlElement =>
  !!element && /^(linear|radial)Gradient$/.test(localName(element))

/** Reads `fill` and `stroke` values. */
export class Paints {
  private readonly definitions = new Map<XmlElement, GradientDefinition>()

  constructor(
    private readonly styles: Styles,
    private readonly warn: Warn,
  ) {}

  /** `current` is what `currentColor` stands for. */
  read(value: string, opacity: number, space: UserSpace, current = 'black'): Paint {
    const { id, rest } = readUrl(value)
    const target = this.styles.byId.get(id)
    if (!isGradient(target)) return fade(this.readColor((!target && rest) || value, current), opacity)
    const definition = entryOf(this.definitions, target, () => this.define(target))
    const stops = definition.stops.map(({ offset, color }) => ({ offset, color: fade(color, opacity) }))
    return placeGradient({ ...definition, stops }, space, this.warn)
  }

  private readColor(value: string, current: string): Rgba {
    if (/^none$/i.test(value)) return TRANSPARENT
    const css = /^currentcolor$/i.test(value) ? current : value.split(/icc-color\(/i)[0]
    const color = parseCssColor(css)
    if (!color) this.warn(`the paint ${describeValue(css)} is not understood, so it is drawn grey.`)
    return color ?? [0.5, 0.5, 0.5, 1]
  }

  /** What a gradient leaves out, it takes from the one that it links to. */
  private define(element: XmlElement): GradientDefinition {
    const chain = new Set<XmlElement>()
    for (
      let link: XmlElement | undefined = element;
      isGradient(link) && !chain.has(link);
      link = this.styles.linkOf(link)
    ) {
      chain.add(link)
    }
    let attributes: Attributes = {}
    let stops: Stop[] = []
    for (const link of chain) {
      attributes = { ...link.attributes, ...attributes }
      if (!stops.length) stops = this.readStops(link)
    }
    return { isRadial: localName(element) === 'radialGradient', attributes, stops }
  }

  private readStops(gradient: XmlElement): Stop[] {
    const { inherited, variables } = this.styles.within(gradient)
    let offset = 0
    return childrenOf(gradient).flatMap((stop) => {
      if (localName(stop) !== 'stop') return []
      const { own } = this.styles.of(stop, variables)
      const color = this.readColor(own['stop-color'] ?? 'black', own.color ?? inherited.color ?? 'black')
      offset = clamp(readOpacity(own.offset ?? '0'), offset, 1)
      return { offset, color: fade(color, readOpacity(own['stop-opacity'])) }
    })
  }
}
