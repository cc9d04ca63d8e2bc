import type { XmlElement } from '@rgrove/parse-xml'
import type { Rgba } from '../../../color/color.ts'
import { clamp } from '../../../geometry/vector.ts'
import { childrenOf, localName } from '../parse-svg.ts'
import type { Styles } from '../style.ts'
import { numbersIn } from '../units.ts'

const toLinear = (value: number) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)
const toSrgb = (value: number) => (value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055)

/** What a filter does to a colour, if it is one colour matrix. Files converted from PDF have one in every mask. */
export function readColorFilter(filter: XmlElement, styles: Styles): ((color: Rgba) => Rgba) | undefined {
  const [step, next] = childrenOf(filter)
  if (!step || next || localName(step) !== 'feColorMatrix') return undefined
  const { type = 'matrix', in: input = 'SourceGraphic', values } = step.attributes
  const matrix = numbersIn(values)
  if (type !== 'matrix' || input !== 'SourceGraphic' || matrix.length !== 20) return undefined
  const isLinear = styles.within(step).inherited['color-interpolation-filters']?.toLowerCase() !== 'srgb'
  return (color) => {
    const terms = [...color.map((value, i) => (isLinear && i < 3 ? toLinear(value) : value)), 1]
    const channel = (row: number) => {
      const value = clamp(
        terms.reduce((sum, term, i) => sum + term * matrix[row * 5 + i], 0),
        0,
        1,
      )
      return isLinear && row < 3 && value < 1 ? toSrgb(value) : value
    }
    return [channel(0), channel(1), channel(2), channel(3)]
  }
}
