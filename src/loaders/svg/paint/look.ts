import type { Rgba } from '../../../color/color.ts'
import type { Vec2 } from '../../../geometry/vector.ts'
import type { Coat, Group } from '../layer.ts'
import { fade, paintOver, type Blend } from './blends.ts'
import { Gradient } from './gradient.ts'

/** The colours that the layers over some place come to. */
export interface Look {
  /** Equal for places that the same layers show in. */
  key: string
  /** The coats that show, from the bottom up. */
  coats: Coat[]
  /** With none, the colour is the same everywhere. */
  gradients: Gradient[]
  isOpaque: boolean
  blend?: Blend
  colorAt(point: Vec2): Rgba
}

export const ANYWHERE: Vec2 = [0, 0]

export function lookOfCoat(coat: Coat, key: string): Look | undefined {
  const { paint } = coat
  if (!(paint instanceof Gradient)) return plainLook(key, [coat], paint)
  if (!paint.stops.some(({ color }) => color[3])) return undefined
  const isOpaque = paint.stops.every(({ color }) => color[3] === 1)
  return { key, coats: [coat], gradients: [paint], isOpaque, colorAt: (point) => paint.colorAt(point) }
}

/** `layers` are the looks of those of the group's layers that cover a place, and `masks` those of all its masks. */
export function lookOfGroup({ recolor, blend }: Group, layers: Look[], masks: Look[]): Look | undefined {
  if (!layers.length) return undefined
  const solid = layers.map((look) => look.isOpaque && !look.blend).lastIndexOf(true)
  const shown = layers.slice(Math.max(0, solid))
  const veils = masks.filter(({ isOpaque }) => !isOpaque)
  const key = `(${shown.map((look) => look.key)}/${veils.map((look) => look.key)})`
  const coats = shown.flatMap((look) => look.coats)
  const gradients = [...shown, ...veils].flatMap((look) => look.gradients)

  function colorAt(point: Vec2): Rgba {
    let color = shown[0].colorAt(point)
    for (let i = 1; i < shown.length; i++) color = paintOver(color, shown[i].colorAt(point), shown[i].blend)
    if (recolor) color = recolor(color)
    for (const veil of veils) color = fade(color, veil.colorAt(point)[3])
    return color
  }
  if (!gradients.length) return plainLook(key, coats, colorAt(ANYWHERE), blend)
  const isOpaque = !recolor && !veils.length && shown.some((look) => look.isOpaque)
  return { key, coats, gradients, isOpaque, blend, colorAt }
}

const plainLook = (key: string, coats: Coat[], color: Rgba, blend?: Blend): Look | undefined =>
  color[3] ? { key, coats, gradients: [], isOpaque: color[3] > 0.9999, blend, colorAt: () => color } : undefined
