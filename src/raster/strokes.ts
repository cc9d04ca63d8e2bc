import { PLANE_STRIDE } from '../pipeline/depth-plane.ts'
import { FACE, POINT } from '../pipeline/primitives.ts'
import { blend } from './pixel.ts'
import { CROSSING_STRIDE, INKED } from './smooth-edges.ts'
import type { Target } from './target.ts'

/** Draws a line or a point: the samples near a segment, which for a point has no length. `thinnest` is in samples. */
export function drawStroke(target: Target, index: number, thinnest: number): void {
  const { color, depth, owner, glyph, planes, crossings, width, height, scaleX, scaleY, primitives, frame } = target
  const { corners, start, kind } = primitives
  const { surface } = frame.items[primitives.item[index]]
  const paint = primitives.color[index]
  const a = start[index] * 3
  const b = start[index + 1] * 3 - 3
  const trueX = corners[a] * scaleX - 0.5
  const trueEndX = corners[b] * scaleX - 0.5
  const trueY = corners[a + 1] * scaleY - 0.5
  const trueEndY = corners[b + 1] * scaleY - 0.5
  const ring = kind[index] === POINT && surface.points === 'outlined'
  const middle = ring ? primitives.radius[index] * scaleX : 0
  const halfWidth = ring ? surface.strokeWidth / 2 : primitives.radius[index]

  // What is too thin to be sure of hitting a sample runs between sample centres, one sample to a step.
  const thin = (halfWidth * Math.min(scaleX, scaleY) + middle) * 2 < thinnest * (kind[index] === POINT ? 1.5 : 1.01)
  // Rows are stretched so that distances are the same both ways.
  const tall = thin ? 1 : scaleX / scaleY
  const x = thin ? Math.round(trueX) + 1e-3 : trueX
  const y = thin ? Math.round(trueY) + 2e-3 : trueY * tall
  const dx = thin ? Math.round(trueEndX) - Math.round(trueX) : trueEndX - trueX
  const dy = thin ? Math.round(trueEndY) - Math.round(trueY) : (trueEndY - trueY) * tall
  const length = Math.sqrt(dx * dx + dy * dy)
  const perSquare = length && 1 / (length * length)
  const slant = thin && length ? Math.max(Math.abs(dx), Math.abs(dy)) / length : 1
  const radius = Math.max(thin ? 0 : halfWidth * scaleX, (thinnest / 2) * slant * (ring ? tall : 1))
  const reach = middle + radius + (crossings ? 0.5 : 0)
  const across = (reach * length) / Math.abs(dy)

  // A stroke stands a pixel or two proud of its place, which keeps it whole on a curved surface.
  const proud = (1 + Math.min(halfWidth, 2)) / frame.view.scale
  const lastRow = Math.min(height - 1, Math.floor((y + Math.max(0, dy) + reach) / tall))
  for (let row = Math.max(0, Math.ceil((y + Math.min(0, dy) - reach) / tall)); row <= lastRow; row++) {
    const down = row * tall - y
    const center = (down * dx) / dy
    const left = x + Math.max(Math.min(0, dx) - reach, dy ? center - across : -Infinity)
    const right = Math.min(width - 1, x + Math.min(Math.max(0, dx) + reach, dy ? center + across : Infinity))
    for (let column = Math.max(0, Math.ceil(left)); column <= right; column++) {
      const t = Math.max(0, Math.min(1, ((column - x) * dx + down * dy) * perSquare))
      const offX = column - x - t * dx
      const offY = down - t * dy
      const away = Math.abs(Math.sqrt(offX * offX + offY * offY) - (thin ? 0 : middle))
      const coverage = crossings ? Math.min(away + 0.5, radius) - Math.max(away - 0.5, -radius) : +(away <= radius)
      if (coverage <= 0) continue
      const at = row * width + column
      const nearness = corners[a + 2] + (corners[b + 2] - corners[a + 2]) * t
      const slack = frame.view.orthographic ? proud : proud * nearness
      if (nearness + slack < depth[at]) {
        // A sloping face rises in front of the side of a stroke that lies on it, so the stroke's axis decides.
        const plane = owner[at] * PLANE_STRIDE
        const under =
          planes[plane] * (trueX + (trueEndX - trueX) * t) + planes[plane + 1] * (trueY + (trueEndY - trueY) * t)
        const gap = Math.abs(under + planes[plane + 2] - nearness)
        if (kind[owner[at]] !== FACE || gap > slack + planes[plane + 3]) continue
      }
      color[at] = blend(color[at], paint, (coverage * 256 + 0.5) | 0, surface.additive)
      if (coverage < 0.5) continue
      owner[at] = index
      if (paint >>> 24 === 255 && !surface.additive) depth[at] = nearness + slack / 2
      if (crossings && paint >>> 24 > 80) crossings[at * CROSSING_STRIDE + INKED] = 1
      if (glyph) glyph[at] = surface.glyph
    }
  }
}
