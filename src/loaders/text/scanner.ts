import { describeValue, type LambentError } from '../../errors/lambent-error.ts'
import type { ModelFile } from '../model-file.ts'
import { decodeText } from './decode-text.ts'

const LINE_FEED = 10
const RETURN = 13
const SPACE = 32
const HASH = 35
const BACKSLASH = 92
const PLUS = 43
const COMMA = 44
const MINUS = 45
const POINT = 46
const ZERO = 48
const LETTER_E = 101
const LOWERCASE = 32
const LARGEST_FLOAT = 3.4e38
const POWERS_OF_TEN = /* @__PURE__ */ Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`))

export const CUT_SHORT = 'the file ends here, so it is truncated'

const mix = (hash: number, byte: number) => (Math.imul(hash, 257) + (byte | LOWERCASE)) & 0x3fffffff

/** What `Scanner.keyword` returns for a word in any letter case. */
/* @__NO_SIDE_EFFECTS__ */
export const keywordOf = (word: string): number => [...word].reduce((hash, char) => mix(hash, char.charCodeAt(0)), 0)

/** Reads words and numbers from lines of text. It works on the bytes, as making strings would take most of the time. */
export class Scanner {
  at = 0
  /** Where the latest word or number starts. */
  start = 0
  /** The latest number: a field, since engines box a fraction that is returned. */
  value = 0.5
  private decimalMark = 0

  constructor(
    readonly file: ModelFile,
    readonly bytes: Uint8Array,
  ) {}

  /** Moves to the next word on this line or a later one. False at the end of the file. */
  nextWord(): boolean {
    while (!this.hasWord()) {
      this.skipLine()
      if (this.at >= this.bytes.length) return false
      this.at++
    }
    return true
  }

  /** Moves to the next word on this line. False at its end, or at a comment. */
  hasWord(): boolean {
    const { bytes } = this
    for (let { at } = this; ;) {
      const byte = at < bytes.length ? bytes[at] : LINE_FEED
      if (byte === SPACE) {
        at++
        continue
      }
      const blank = byte > SPACE && byte < BACKSLASH ? 0 : this.blankLength(at)
      if (blank) {
        at += blank
        continue
      }
      this.at = this.start = at
      return byte !== LINE_FEED && byte !== RETURN && byte !== HASH
    }
  }

  /** Moves to the end of this line. */
  skipLine(): void {
    const { bytes } = this
    let { at } = this
    while (at < bytes.length && bytes[at] !== LINE_FEED && bytes[at] !== RETURN) at++
    this.at = at
  }

  /** Moves past the words of this line, and of those that continue it. */
  skipStatement(): void {
    while (this.hasWord()) this.keyword()
  }

  keyword(): number {
    const { bytes } = this
    let { at } = this
    let hash = 0
    do hash = mix(hash, bytes[at++])
    while (!this.endsWord(at))
    this.at = at
    return hash
  }

  /** The rest of the statement as one name. A `#` is part of it, as in "Material #25", unless it stands alone. */
  name(): string {
    const words: string[] = []
    while (this.hasWord() || (this.bytes[this.at] === HASH && !this.endsWord(this.at + 1))) {
      this.keyword()
      words.push(decodeText(this.file, this.bytes.subarray(this.start, this.at)))
    }
    // Fixed-width exports pad a name with zero bytes.
    return words.join(' ').replaceAll('\0', '').trim().normalize()
  }

  /** Reads the next word into `value`, or throws. */
  number(): void {
    if (!this.hasWord()) throw this.error(this.at < this.bytes.length ? 'a number is missing' : CUT_SHORT)
    if (this.tryNumber()) return
    const word = this.quoteWord()
    const commas = 'has a comma that is not a decimal comma. Separate numbers with spaces, and do not group digits'
    throw this.error(`${word} ${word.includes(',') ? commas : 'is not a finite number below 3.4e38'}`)
  }

  /** Reads the word that starts here into `value`, if it is a number that 32 bits can hold. */
  tryNumber(): boolean {
    const { bytes } = this
    const { length } = bytes
    let { at } = this
    const negative = bytes[at] === MINUS
    if (negative || bytes[at] === PLUS) at++
    const first = at
    let value = 0
    let power = 0
    let mark = 0
    let digit
    for (; at < length && (digit = bytes[at] - ZERO) >>> 0 < 10; at++) value = value * 10 + digit
    if (at < length && (bytes[at] === POINT || bytes[at] === COMMA)) {
      mark = bytes[at++]
      for (; at < length && (digit = bytes[at] - ZERO) >>> 0 < 10; at++) {
        if (value > 1e17) continue
        value = value * 10 + digit
        power--
      }
      if (mark === COMMA && bytes[at - 1] === COMMA) return false
    }
    if (at - first === (mark ? 1 : 0)) return false
    if (at < length && (bytes[at] | LOWERCASE) === LETTER_E) {
      const sign = bytes[++at] === MINUS ? -1 : 1
      if (sign < 0 || bytes[at] === PLUS) at++
      const exponentAt = at
      let exponent = 0
      for (; at < length && (digit = bytes[at] - ZERO) >>> 0 < 10; at++) exponent = exponent * 10 + digit
      if (at === exponentAt) return false
      power += sign * exponent
    }
    if (power) value = power < 0 && power > -23 ? value / POWERS_OF_TEN[-power] : value && value * 10 ** power
    if (!(value <= LARGEST_FLOAT) || !this.endsNumber(at)) return false
    if (mark && mark !== this.decimalMark) this.settleDecimalMark(mark)
    this.value = negative ? 0 - value : value
    this.at = at
    return true
  }

  /** Reads a signed whole number that starts here; 0 if none does. */
  integer(): number {
    const { bytes } = this
    let { at } = this
    const negative = bytes[at] === MINUS
    if (negative || bytes[at] === PLUS) at++
    let value = 0
    for (let digit; at < bytes.length && (digit = bytes[at] - ZERO) >>> 0 < 10; at++) value = value * 10 + digit
    this.at = at
    return negative ? 0 - value : value
  }

  endsWord(at: number): boolean {
    const byte = at < this.bytes.length ? this.bytes[at] : SPACE
    if (byte <= SPACE) return byte === SPACE || (byte >= 9 && byte <= RETURN)
    // After a byte above 127, a backslash may be the second half of a Shift JIS character.
    return (byte > 127 || (byte === BACKSLASH && this.bytes[at - 1] < 128)) && this.blankLength(at) > 0
  }

  /** A comment may follow a number with no space between; but "1.#INF" is how Windows prints infinity. */
  endsNumber(at: number): boolean {
    return this.endsWord(at) || (this.bytes[at] === HASH && this.bytes[at - 1] !== POINT)
  }

  /** The word at `start`, for a message. */
  quoteWord(): string {
    let end = this.start + 1
    while (end < this.start + 40 && !this.endsWord(end)) end++
    return describeValue(new TextDecoder().decode(this.bytes.subarray(this.start, end)))
  }

  /** Lines are counted only when one has to be named. */
  line(at = this.start): string {
    const { bytes } = this
    let line = 1
    for (let i = 0; i < at; i++) if (bytes[i] === LINE_FEED || (bytes[i] === RETURN && !this.joinsLineFeed(i))) line++
    return `line ${line}`
  }

  error(cause: string, at?: number): LambentError {
    return this.file.error(cause, this.line(at))
  }

  // Text that was converted to Windows line ends twice has two returns before each line feed.
  private joinsLineFeed(at: number): boolean {
    return this.bytes[at + 1] === LINE_FEED || (this.bytes[at + 1] === RETURN && this.bytes[at + 2] === LINE_FEED)
  }

  /** The length of a tab, a no-break space, a stray byte-order mark or a line continuation; else 0. */
  private blankLength(at: number): number {
    const { bytes } = this
    if (at >= bytes.length) return 0
    const byte = bytes[at]
    if (byte === 9 || byte === 11 || byte === 12) return 1
    if (byte === 0xc2) return bytes[at + 1] === 0xa0 ? 2 : 0
    if (byte === 0xef) return bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf ? 3 : 0
    if (byte !== BACKSLASH) return 0
    let end = at + 1
    while (bytes[end] === SPACE || bytes[end] === 9) end++
    while (bytes[end] === RETURN && this.joinsLineFeed(end)) end++
    return bytes[end] === LINE_FEED || bytes[end] === RETURN ? end + 1 - at : 0
  }

  /** Beside "0.5", "1,250" could be a thousand and more, so a file has to keep to one mark. */
  private settleDecimalMark(mark: number): void {
    if (this.decimalMark) {
      throw this.error(`at ${this.quoteWord()} it mixes decimal commas and decimal points. Use points throughout`)
    }
    this.decimalMark = mark
  }
}
