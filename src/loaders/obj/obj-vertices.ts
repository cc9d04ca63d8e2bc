import { GEOMETRY_LIMIT } from '../../geometry/limits.ts'
import { clamp } from '../../geometry/vector.ts'
import { overLimit } from '../limits.ts'
import { FloatList } from '../mesh/lists.ts'
import type { Scanner } from '../text/scanner.ts'

const NO_COLOR = -1

/** The `v`, `vn` and `vt` statements of an OBJ file. */
export class ObjVertices {
  readonly positions = new FloatList()
  readonly normals = new FloatList()
  readonly uvs = new FloatList()
  /** RGBA for each vertex; empty if none has a colour. */
  readonly colors = new FloatList()
  count = 0
  normalCount = 0
  private readonly extras = new Float32Array(4)

  constructor(private readonly scanner: Scanner) {}

  readPosition(): void {
    const { scanner } = this
    if (this.count === GEOMETRY_LIMIT) throw scanner.error(overLimit(GEOMETRY_LIMIT, 'vertices'))
    for (let axis = 0; axis < 3; axis++) {
      scanner.number()
      this.positions.push(scanner.value)
    }
    if (scanner.hasWord()) this.readColor()
    this.count++
  }

  /** Scans have "nan" for a normal that could not be worked out. It is kept as zero, and later computed. */
  readNormal(): void {
    const { scanner } = this
    for (let axis = 0; axis < 3; axis++) {
      if (!scanner.hasWord() || !scanner.tryNumber()) this.readUndefinedNumber()
      this.normals.push(scanner.value)
    }
    this.normalCount++
  }

  /** A number that is missing or senseless is 0: a model is worth showing even if its texture lies wrong. */
  readUv(): void {
    const { scanner } = this
    for (let axis = 0; axis < 2; axis++) this.uvs.push(scanner.hasWord() && scanner.tryNumber() ? scanner.value : 0)
  }

  /** Brings colours to 0–1, from 0–255 if that is what the file uses. */
  finish(): void {
    if (!this.colors.length) return
    this.padColors()
    const colors = this.colors.items.subarray(0, this.colors.length)
    const full = colors.some((value) => value >= 2) ? 255 : 1
    for (let i = 0; i < colors.length; i++) colors[i] = colors[i] === NO_COLOR ? 1 : clamp(colors[i] / full, 0, 1)
  }

  private readUndefinedNumber(): void {
    const { scanner } = this
    if (!scanner.hasWord() || !/nan|inf|#ind/i.test(scanner.quoteWord())) return scanner.number()
    scanner.keyword()
    scanner.value = 0
  }

  /** After x, y and z comes a weight, which only curves use, or RGB, or RGBA. */
  private readColor(): void {
    const { scanner, extras } = this
    let count = 0
    for (extras[3] = NO_COLOR; count < 4 && scanner.hasWord(); count++) {
      scanner.number()
      extras[count] = Math.max(0, scanner.value)
    }
    if (count === 2) throw scanner.error('a vertex has five numbers. Use x y z, or x y z r g b')
    if (count === 1) return
    this.padColors()
    for (let channel = 0; channel < 4; channel++) this.colors.push(extras[channel])
  }

  private padColors(): void {
    while (this.colors.length < this.count * 4) this.colors.push(NO_COLOR)
  }
}
