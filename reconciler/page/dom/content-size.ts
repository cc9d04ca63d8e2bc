import { NATURAL_SIZE } from '../../viewport.ts'
import { windowOf } from './window-of.ts'

/** The content box in CSS pixels as laid out, so before any CSS transform. */
export function contentSize(element: HTMLElement): [width: number, height: number] {
  const style = windowOf(element).getComputedStyle(element)
  const within = (size: number, a: string, b: string) => Math.max(0, size - (parseFloat(a) + parseFloat(b) || 0))
  return [
    within(element.clientWidth, style.paddingLeft, style.paddingRight),
    within(element.clientHeight, style.paddingTop, style.paddingBottom),
  ]
}

/** A natural size is only for a parent that gives none, since it would keep a flexible one from shrinking below it. */
export function giveNaturalSize(element: HTMLElement, firstLayout: boolean): void {
  const { style } = element
  const [width, height] = contentSize(element)
  if (!width && firstLayout) style.containIntrinsicWidth = `${NATURAL_SIZE.width}px`
  if (height || style.containIntrinsicHeight) return
  style.containIntrinsicHeight = `${NATURAL_SIZE.height}px`
  if (firstLayout) return
  // A percentage limits nothing in a parent with no height, which tells it from one that has been squeezed to zero.
  const { maxHeight } = style
  style.maxHeight = '0%'
  if (!contentSize(element)[1]) style.containIntrinsicHeight = ''
  style.maxHeight = maxHeight
}
