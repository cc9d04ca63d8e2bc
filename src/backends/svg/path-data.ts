import { grow } from '../../memory/grow.ts'

/** Paths are written in tenths of a pixel: whole numbers are shorter, and quicker to write and to parse. */
export const UNITS = 10

const [MOVE, MOVE_BY, LINE, ARC, CLOSE, MINUS, SPACE, ZERO] = [77, 109, 108, 97, 122, 45, 32, 48]
const TWO_DIGITS = /* @__PURE__ */ Uint16Array.from(
  { length: 100 },
  (_, n) => ((ZERO + n / 10) << 8) | (ZERO + (n % 10)),
)

/** Writes the `d` of a path as bytes, which for thousands of faces is several times faster than joining strings. */
export class PathData {
  private bytes = new Uint8Array(256)
  private words = new DataView(this.bytes.buffer)
  private length = 0
  /** Where the last circle began, and the length once it was written. */
  private readonly circle = { x: 0, y: 0, end: -1 }
  /** Jest's jsdom environment has none. */
  private readonly decoder = typeof TextDecoder === 'undefined' ? null : new TextDecoder()

  /** `corners` holds x, y at every `stride` from `from`. */
  addPolyline(corners: Float64Array, from: number, stride: number, count: number): void {
    this.reserve(count)
    for (let i = 0, lastX = 0, lastY = 0; i < count; i++) {
      const x = Math.floor(corners[from + i * stride] * UNITS + 0.5) | 0
      const y = Math.floor(corners[from + i * stride + 1] * UNITS + 0.5) | 0
      if (i < 2) this.bytes[this.length++] = i ? LINE : MOVE
      this.addNumber(x - lastX)
      this.addNumber(y - lastY)
      lastX = x
      lastY = y
    }
    if (count > 2) this.bytes[this.length++] = CLOSE
  }

  /** Two half circles, clockwise like the faces. One that follows another is placed from it, which compresses far better. */
  addCircle(x: number, y: number, radius: number): void {
    this.reserve(9)
    const r = Math.max(1, Math.round(radius * UNITS))
    const { circle } = this
    const follows = circle.end === this.length
    const startX = Math.round(x * UNITS) - r
    const startY = Math.round(y * UNITS)
    this.bytes[this.length++] = follows ? MOVE_BY : MOVE
    this.addNumber(follows ? startX - circle.x : startX)
    this.addNumber(follows ? startY - circle.y : startY)
    this.bytes[this.length++] = ARC
    for (const number of [r, r, 0, 0, 1, 2 * r, 0, r, r, 0, 0, 1, -2 * r, 0]) this.addNumber(number)
    this.bytes[this.length++] = CLOSE
    circle.x = startX
    circle.y = startY
    circle.end = this.length
  }

  /** Returns what has been written, and starts afresh. */
  take(): string {
    const written = this.bytes.subarray(0, this.length)
    this.length = 0
    this.circle.end = -1
    return this.decoder?.decode(written) ?? Array.from(written, (byte) => String.fromCharCode(byte)).join('')
  }

  private reserve(pairs: number): void {
    const bytes = grow(this.bytes, this.length + pairs * 24 + 7)
    if (bytes !== this.bytes) this.words = new DataView((this.bytes = bytes).buffer)
  }

  /** Signs and lengths follow no pattern, so a branch on either would often be mispredicted. This has arithmetic instead. */
  private addNumber(value: number): void {
    const { bytes, length } = this
    const negative = value >>> 31
    const followsDigit = (bytes[length - 1] - MOVE) >>> 31
    bytes[length] = SPACE + (MINUS - SPACE) * negative
    this.length = this.addDigits(Math.abs(value) | 0, length + (negative | followsDigit))
  }

  /** Writes four digits at a time, and returns where they end. */
  private addDigits(value: number, at: number): number {
    const high = (value / 10_000) | 0
    const low = value - high * 10_000
    const from = high ? this.addDigits(high, at) : at
    const count = 1 + ((9 - value) >>> 31) + ((99 - value) >>> 31) + ((999 - value) >>> 31)
    const digits = (TWO_DIGITS[(low / 100) | 0] << 16) | TWO_DIGITS[low % 100]
    this.words.setInt32(from, digits << (32 - count * 8))
    return from + count
  }
}
