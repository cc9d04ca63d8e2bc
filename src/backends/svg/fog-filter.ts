import type { DrawItem } from '../../pipeline/draw-item.ts'
import { fogAtCenter } from '../../pipeline/fog-at-center.ts'
import type { CameraView } from '../../pipeline/camera-view.ts'
import type { SvgElement } from '../../scene/picture.ts'

/** Fogs a picture's colours. Fog is linear, so what it does to black and to white says it all. */
export function fogFilter(item: DrawItem, view: CameraView): SvgElement {
  const { red, green, blue } = fogAtCenter(item, view, [0, 0, 0, 1])
  const kept = fogAtCenter(item, view, [1, 1, 1, 1]).red - red
  const rows = [kept, 0, 0, 0, red, 0, kept, 0, 0, green, 0, 0, kept, 0, blue, 0, 0, 0, 1, 0]
  const values = rows.map((value) => +value.toFixed(3)).join(' ')
  const children = [{ tag: 'feColorMatrix', attributes: { values } }]
  return { tag: 'filter', attributes: { 'color-interpolation-filters': 'sRGB' }, children }
}
