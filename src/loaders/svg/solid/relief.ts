import { LambentError } from '../../../errors/lambent-error.ts'
import type { Geometry } from '../../../geometry/geometry.ts'
import type { Coat } from '../layer.ts'
import type { Look } from '../paint/look.ts'
import { sidesByLabel, type Border } from '../plane/borders.ts'
import { extentOf } from '../plane/extent.ts'
import type { Warn } from '../style.ts'
import { buildSolids } from './build-solids.ts'
import { ColorFit } from './color-fit.ts'
import { toParts, type Part } from './parts.ts'
import { bevelledTiles, flatTiles } from './tiles.ts'

/** As a share of the drawing's longer side. */
const DEPTH = 0.12

/** A drawing, raised into solids. They are made together, as a bevel runs on from one to the next. */
export class Relief {
  readonly parts: Part[]
  private readonly size: number
  /** The last solids that were asked for, with colours and without. */
  private readonly made = new Map<boolean, { bevel: number; solids: Geometry[] }>()

  constructor(
    private readonly borders: Border<Look>[],
    order: Map<Coat, number>,
    private readonly warn: Warn,
  ) {
    const { left, top, size } = extentOf(borders.flatMap(({ from, to }) => [from, to]))
    if (size < Math.hypot(left, top) * 1e-9) {
      throw new LambentError('the SVG lies too far from the origin for its size. Move its shapes to the origin.')
    }
    this.size = size
    this.parts = toParts([...sidesByLabel(borders).keys()], order)
  }

  /** One for each part. `plain` ones hold no colours. */
  solids(bevel: number, plain: boolean): Geometry[] {
    const isBare = plain && this.parts.some(({ colorKind }) => colorKind)
    let last = this.made.get(isBare)
    if (last?.bevel !== bevel) this.made.set(isBare, (last = { bevel, solids: this.build(bevel, isBare) }))
    return last.solids
  }

  private build(bevel: number, isBare: boolean): Geometry[] {
    const { parts, size } = this
    const borders = isBare ? this.bordersOfParts() : this.borders
    const tiles = bevel ? bevelledTiles(borders, size, size * DEPTH, bevel) : flatTiles(borders, size * DEPTH)
    const fit = isBare ? undefined : new ColorFit(size)
    const solids = buildSolids(parts, tiles, fit)
    if (fit?.isFull) this.warn('its gradients are too fine to follow everywhere, so some are blurred. Simplify them.')
    return solids
  }

  /** The borders that are left if each part has one look all over. */
  private bordersOfParts(): Border<Look>[] {
    const first = new Map<Look | undefined, Look>(
      this.parts.flatMap(({ looks }) => looks.map((look) => [look, looks[0]])),
    )
    return this.borders
      .map(({ from, to, left, right }) => ({ from, to, left: first.get(left), right: first.get(right) }))
      .filter(({ left, right }) => left !== right)
  }
}
