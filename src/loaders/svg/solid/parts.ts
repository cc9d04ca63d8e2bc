import type { Rgba } from '../../../color/color.ts'
import type { Coat } from '../layer.ts'
import { addTo } from '../map-entries.ts'
import { ANYWHERE, type Look } from '../paint/look.ts'
import type { ColorKind } from './plate.ts'

/** The places that make one mesh. */
export interface Part {
  name: string
  looks: Look[]
  /** The material's: white if the geometry holds the colours. */
  color: Rgba
  colorKind?: ColorKind
}

/**
 * Shares the places of a drawing out among its coats, in painting order. See-through paint is mixed into the coat that it lies
 * on, and has a part only if that can be asked for by another name. A coat's see-through places are apart from its solid ones.
 */
export function toParts(looks: Look[], order: Map<Coat, number>): Part[] {
  const topOf = ({ coats }: Look) => coats.reduce((top, coat) => (coat.name === coats[0].name ? top : coat))
  const tops = new Set(looks.map(topOf))
  const owned = new Map<Coat, Look[]>()
  // A gloss over the whole of a shape does not take its place.
  for (const look of looks) addTo(owned, tops.has(look.coats[0]) ? topOf(look) : look.coats[0], look)
  return [...owned]
    .sort(([a], [b]) => (order.get(a) ?? 0) - (order.get(b) ?? 0))
    .flatMap(([{ name }, all]) =>
      [all.filter(({ isOpaque }) => isOpaque), all.filter(({ isOpaque }) => !isOpaque)]
        .filter((some) => some.length)
        .map((some) => ({ name, looks: some, ...colorsOf(some) })),
    )
}

function colorsOf(looks: Look[]): Pick<Part, 'color' | 'colorKind'> {
  if (looks.some(({ gradients }) => gradients.length)) return { color: [1, 1, 1, 1], colorKind: 'vertexColors' }
  const [first, ...others] = looks.map((look) => look.colorAt(ANYWHERE))
  const isPlain = others.every((color) => color.every((channel, i) => channel === first[i]))
  return isPlain ? { color: first } : { color: [1, 1, 1, 1], colorKind: 'faceColors' }
}
