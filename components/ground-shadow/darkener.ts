import { blur } from './blur.ts'
import type { Caster, Casters } from './casters.ts'
import { gridAround, type Grid } from './grid.ts'
import { SAMPLES, Underside } from './underside.ts'

/**
 * Under an even sky, the higher a surface is, the wider and fainter its shadow. That is drawn as a sum of layers, the widest first.
 * A surface at `height` counts for half in its layer, and one on the floor in full. `spread` is the standard deviation of the
 * layer's blur. Both are shares of the children's size.
 */
const LAYERS = [
  { height: 0.9, spread: 0.2, share: 0.3 },
  { height: 0.22, spread: 0.11, share: 0.27 },
  { height: 0.055, spread: 0.055, share: 0.23 },
  { height: 0.012, spread: 0.022, share: 0.2 },
]

/** Standard deviations of the widest blur, beyond which there is no shadow. */
const REACH = 2.75
/** In cells: the least blur, which hides their corners. */
const LEAST_SPREAD = 0.6
/** Meshes are drawn together if their opacities round to the same one of this many. */
const OPACITIES = 32

/** Works out how dark each cell of the floor is. Keep one, as it keeps its memory. */
export class Darkener {
  private readonly underside = new Underside()
  /** For each cell, how much of it each layer covers. */
  private covers = new Float32Array(0)

  /** `darkness` is new each time, runs from 0 to 1, and is 0 all along the grid's border. */
  draw({ list, min, max }: Casters, floor: number, size: number, softness: number) {
    const margin = LAYERS[0].spread * size * softness * REACH
    const grid = gridAround(min, max, margin)
    const cells = grid.columns * grid.rows
    if (this.covers.length < cells * LAYERS.length) this.covers = new Float32Array(cells * (LAYERS.length + 1))
    const covers = this.covers.fill(0)
    for (const [opacity, casters] of byOpacity(list)) {
      this.underside.clear(grid, floor)
      for (const caster of casters) this.underside.add(caster)
      this.cover(grid, opacity, size)
    }

    const darkness = new Float32Array(cells)
    const varianceOf = (layer: number) =>
      layer < LAYERS.length ? ((LAYERS[layer].spread * size * softness) / grid.step) ** 2 + LEAST_SPREAD ** 2 : 0
    LAYERS.forEach(({ share }, layer) => {
      for (let i = 0; i < cells; i++) darkness[i] += covers[i * LAYERS.length + layer] * share
      // Variances add, and the blurs of the narrower layers are still to come.
      blur(darkness, grid.columns, grid.rows, varianceOf(layer) - varianceOf(layer + 1))
    })
    // As if laid twice. The darkest part is hidden under what casts it, and what shows beside that would be faint.
    for (let i = 0; i < cells; i++) darkness[i] *= 2 - darkness[i]
    fadeBorder(darkness, grid, Math.max(2, margin / grid.step / 2))
    return { grid, darkness }
  }

  /** Adds the underside to the covers, over what is there. */
  private cover({ columns, rows }: Grid, opacity: number, size: number): void {
    const { covers } = this
    const { heights, width } = this.underside
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        let count = 0
        let sum = 0
        for (let i = 0; i < SAMPLES * SAMPLES; i++) {
          const height = heights[(row * SAMPLES + ((i / SAMPLES) | 0)) * width + column * SAMPLES + (i % SAMPLES)]
          if (height === Infinity) continue
          count++
          sum += Math.max(0, height)
        }
        for (let layer = 0; count && layer < LAYERS.length; layer++) {
          const at = (row * columns + column) * LAYERS.length + layer
          const lift = sum / count / size / LAYERS[layer].height
          covers[at] += ((1 - covers[at]) * opacity * count) / (SAMPLES * SAMPLES) / (1 + lift * lift)
        }
      }
    }
  }
}

function byOpacity(casters: Caster[]): Map<number, Caster[]> {
  const groups = new Map<number, Caster[]>()
  for (const caster of casters) {
    const opacity = Math.round(caster.opacity * OPACITIES) / OPACITIES
    if (!groups.get(opacity)?.push(caster)) groups.set(opacity, [caster])
  }
  return groups
}

/** A blur never quite ends, so its tail is eased to nothing over the outermost `width` cells. */
function fadeBorder(darkness: Float32Array, { columns, rows }: Grid, width: number): void {
  const fades = (count: number) =>
    Float32Array.from({ length: count }, (_, i) => 1 - (1 - Math.min(1, Math.min(i, count - 1 - i) / width)) ** 2)
  const across = fades(columns)
  const down = fades(rows)
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) darkness[at++] *= across[column] * down[row]
  }
}
