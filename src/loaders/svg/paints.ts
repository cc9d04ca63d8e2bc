import type { XmlElement } from '@rgrove/parse-xml'
import type { Rgba } from '../../color/color.ts'
import { parseCssColor } from '../../color/parse-css-color.ts'
import { describeValue } from '../../errors/lambent-error.ts'
import { clamp } from '../../geometry/vector.ts'
import { childrenOf, localName } from './parse-svg.ts'
import type { Styles, Warn } from './style.ts'
import { readLength } from './units.ts'
import { NO_VARIABLES, type Variables } from './variables.ts'

export const readOpacity = (text: string | undefined): number => clamp(readLength(text, 1) ?? 1, 0, 1)

/** Reads `fill` and `stroke` values as plain colours. */
export class Paints {
  private readonly means = new Map<string, Rgba | undefined>()

  constructor(
    private readonly styles: Styles,
    private readonly warn: Warn,
  ) {}

  /** `current` is what `currentColor` stands for. */
  read(value: string, current = 'black'): Rgba {
    const [link, id] = /^url\(\s*['"]?#([^'")\s]*)[^)]*\)?/i.exec(value) ?? []
    if (!link) return this.readColor(value, current)
    if (!this.means.has(id)) this.means.set(id, this.meanOfGradient(id))
    const fallback = !this.styles.byId.has(id) && value.slice(link.length).trim()
    return this.means.get(id) ?? this.readColor(fallback || value, current)
  }

  private readColor(value: string, current: string): Rgba {
    if (/^none$/i.test(value)) return [0, 0, 0, 0]
    const css = /^currentcolor$/i.test(value) ? current : value.split(/icc-color\(/i)[0]
    const color = parseCssColor(css)
    if (!color) this.warn(`the paint ${describeValue(css)} is not understood, so it is drawn grey.`)
    return color ?? [0.5, 0.5, 0.5, 1]
  }

  private meanOfGradient(id: string): Rgba | undefined {
    const { styles } = this
    const seen = new Set<XmlElement>()
    for (let gradient = styles.byId.get(id); gradient && !seen.has(gradient); gradient = styles.linkOf(gradient)) {
      seen.add(gradient)
      const stops = childrenOf(gradient).filter((child) => localName(child) === 'stop')
      if (!stops.length) continue
      this.warn('gradients are drawn in the mean colour of their stops.')
      const outer = this.contextOf(gradient)
      const sum: [number, number, number, number] = [0, 0, 0, 0]
      for (const { own } of stops.map((stop) => styles.of(stop, outer.variables))) {
        const color = this.readColor(own['stop-color'] ?? 'black', own.color ?? outer.color ?? 'black')
        color.forEach(
          (channel, i) => (sum[i] += (channel * (i < 3 ? 1 : readOpacity(own['stop-opacity']))) / stops.length),
        )
      }
      return sum
    }
  }

  /** Stops inherit from where their gradient stands, not from the shape that it paints. */
  private contextOf(gradient: XmlElement) {
    const lineage: XmlElement[] = []
    for (let node: XmlElement['parent'] = gradient; node && 'attributes' in node; node = node.parent) lineage.push(node)
    let context: { variables: Variables; color?: string } = { variables: NO_VARIABLES }
    for (const element of lineage.reverse()) {
      const { own, variables } = this.styles.of(element, context.variables)
      context = { variables, color: own.color ?? context.color }
    }
    return context
  }
}
