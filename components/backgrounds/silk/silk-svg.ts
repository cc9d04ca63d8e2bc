import type { Rgba } from '../../../src/color/color.ts'
import type { SvgElement } from '../../../src/scene/picture.ts'
import { element, idFor, toHex } from '../svg-art.ts'
import { colorOf, edgeOf, foldAt, sectionOf, toneOf, type Cloth } from './cloth.ts'

/** The side of the box that it draws in, which is stretched over the view. */
export const BOX = 4000

/** Strips to a fold of mean width, at most; and to the whole view. */
const STRIPS = 14
const MOST_STRIPS = 110
/** Samples along a strip, for its outline and its colours alike. */
const STEPS = 18
/** How far strips reach beyond the view, as a share of it, so that the blur does not draw its edges in. */
const MARGIN = 0.08

/**
 * The cloth as vectors. SVG cannot bend a gradient, so each fold is cut into strips that follow its edges, each with a
 * gradient along it. A blur melts them together, and a clip gives the fold its sharp edge back.
 */
export function silkSvg(cloth: Cloth, palette: readonly Rgba[]): SvgElement {
  const id = idFor([cloth, palette])
  const [reachX, reachY] = cloth.halfView.map((half) => half / cloth.unit)
  const xs = Array.from({ length: STEPS + 1 }, (_, i) => ((2 * i) / STEPS - 1) * reachX * (1 + 2 * MARGIN))
  const first = Math.min(...xs.map((x) => foldAt(cloth, x, -reachY)))
  const last = Math.max(...xs.map((x) => foldAt(cloth, x, reachY)))
  const strips = Math.max(4, Math.min(STRIPS, Math.round(MOST_STRIPS / (last - first + 1))))
  const blur = (0.62 * cloth.gap) / strips
  const toBox = (value: number, reach: number) => Math.round((value / reach + 1) * (BOX / 2))
  const [left, right] = [xs[0], xs[STEPS]].map((x) => toBox(x, reachX))
  const definitions: SvgElement[] = []
  const define = (tag: string, attributes: SvgElement['attributes'], children: SvgElement[]) => {
    const name = `${id}-${definitions.length}`
    definitions.push(element(tag, { id: name, ...attributes }, children))
    return `url(#${name})`
  }
  /** All that lies below a line, down to `floor`. */
  const below = (ys: number[], floor: number) =>
    `${curveThrough(
      left,
      right,
      ys.map((y) => toBox(y, reachY)),
    )}V${toBox(floor, reachY)}H${left}z`

  const around = { x: -BOX * MARGIN, y: -BOX * MARGIN, width: BOX * (1 + 2 * MARGIN), height: BOX * (1 + 2 * MARGIN) }
  const filter = define('filter', { filterUnits: 'userSpaceOnUse', ...around, 'color-interpolation-filters': 'sRGB' }, [
    element('feGaussianBlur', {
      stdDeviation: [reachX, reachY].map((reach) => Math.round(((blur / reach) * BOX) / 2)).join(' '),
    }),
  ])
  const folds: SvgElement[] = []
  for (let fold = first; fold <= last; fold++) {
    const [top, bottom] = [fold, fold + 1].map((edge) => xs.map((x) => edgeOf(cloth, edge, x)))
    const lineAt = (down: number) => top.map((y, i) => y + (bottom[i] - y) * down)
    const floor = Math.max(...bottom) + blur * 4
    const paths = Array.from({ length: strips }, (_, strip) => {
      const stops = lineAt((strip + 0.5) / strips).map((y, i) =>
        element('stop', {
          offset: Math.round((i / STEPS) * 1000) / 1000,
          'stop-color': toHex(colorOf(toneOf(cloth, sectionOf(cloth, fold, xs[i]), y), palette, [])),
        }),
      )
      const line = strip ? lineAt(strip / strips) : top.map((y) => y - blur * 6)
      return element('path', { d: below(line, floor), fill: define('linearGradient', {}, stops) })
    })
    const clip = define('clipPath', {}, [element('path', { d: below(top, floor) })])
    folds.push(element('g', { filter, 'clip-path': clip }, paths))
  }
  if (cloth.grain) folds.push(grainOver(cloth, define))
  return element('svg', { width: BOX, height: BOX }, [element('defs', {}, definitions), ...folds])
}

/** A smooth path through heights that are evenly spaced from `left` to `right`. */
function curveThrough(left: number, right: number, ys: number[]): string {
  const step = (right - left) / STEPS
  const slopeAt = (i: number) => (ys[Math.min(STEPS, i + 1)] - ys[Math.max(0, i - 1)]) / (i % STEPS ? 2 : 1)
  const pieces = ys.slice(1).map((y, i) => {
    const rise = y - ys[i]
    return [(step * 2) / 3, rise - slopeAt(i + 1) / 3, step, rise].map(Math.round).join(' ')
  })
  return `M${left} ${ys[0]}s${pieces.join(' ')}`
}

/** Grey noise, about a pixel across, that lightens and darkens what is under it. */
function grainOver(
  { halfView, grain }: Cloth,
  define: (tag: string, attributes: SvgElement['attributes'], children: SvgElement[]) => string,
): SvgElement {
  const baseFrequency = halfView.map((half) => ((1.5 * half) / BOX).toFixed(4)).join(' ')
  const filter = define('filter', { x: 0, y: 0, width: 1, height: 1, 'color-interpolation-filters': 'sRGB' }, [
    element('feTurbulence', { type: 'fractalNoise', baseFrequency }),
    element('feColorMatrix', { values: `${'3 0 0 0 -1 '.repeat(3)}0 0 0 0 1` }),
  ])
  const opacity = (grain * 1.2).toFixed(3)
  return element('rect', { width: BOX, height: BOX, filter, opacity, style: 'mix-blend-mode:overlay' })
}
