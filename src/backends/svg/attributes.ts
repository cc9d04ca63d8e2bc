import { OPAQUE, toHex } from '../../raster/pixel.ts'
import type { SvgElement } from '../../scene/picture.ts'

export type Attributes = SvgElement['attributes']

/** Renderers that do not know `plus-lighter` keep `screen`, which is close to it. */
export const ADDITIVE = 'mix-blend-mode:screen;mix-blend-mode:plus-lighter'

export const round = (value: number, steps = 1000): number => Math.round(value * steps) / steps

export function paint(
  attributes: Attributes,
  part: 'fill' | 'stroke' | 'stop',
  color: number,
  additive: boolean,
): Attributes {
  attributes[part === 'stop' ? 'stop-color' : part] = toHex(color | OPAQUE)
  if (color >>> 24 < 255) attributes[`${part}-opacity`] = round((color >>> 24) / 255)
  return blend(attributes, additive)
}

export function blend(attributes: Attributes, additive: boolean): Attributes {
  if (additive) attributes.style = ADDITIVE
  return attributes
}
