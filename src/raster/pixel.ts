// Colours here are four bytes in an integer, red lowest. Each function works on two or four channels at once.

const EVEN_BYTES = 0xff00ff
export const OPAQUE = 0xff << 24

/** Goes from one colour to another as `share` goes from 0 to 256. */
export function mix(from: number, to: number, share: number): number {
  const rest = 256 - share
  const even = Math.imul(from & EVEN_BYTES, rest) + Math.imul(to & EVEN_BYTES, share) + 0x800080
  const odd = Math.imul((from >> 8) & EVEN_BYTES, rest) + Math.imul((to >> 8) & EVEN_BYTES, share) + 0x800080
  return ((even >> 8) & EVEN_BYTES) | (odd & ~EVEN_BYTES)
}

/** Lays a straight colour over a premultiplied one, or adds it. `coverage` is from 0 to 256. */
export function blend(below: number, color: number, coverage: number, additive: boolean): number {
  const share = (((color >>> 24) + (color >>> 31)) * coverage) >> 8
  if (!additive) return mix(below, color | OPAQUE, share)
  const light = mix(0, color | OPAQUE, share)
  return addEvenBytes(below, light) | (addEvenBytes(below >> 8, light >> 8) << 8)
}

function addEvenBytes(a: number, b: number): number {
  const sum = (a & EVEN_BYTES) + (b & EVEN_BYTES)
  return (sum | (((sum >> 8) & 0x10001) * 255)) & EVEN_BYTES
}

/** Whether any channel differs by more than about 4 in 255. Halving the bytes leaves room to subtract them all at once. */
export const contrasts = (a: number, b: number): boolean =>
  ((((a >> 1) & 0x7f7f7f7f) - ((b >> 1) & 0x7f7f7f7f) + (0x82828282 | 0)) & 0xfcfcfcfc) !== (0x80808080 | 0)

/** One channel, 0 to 3, of a premultiplied colour as a straight byte. */
export function straightChannel(color: number, channel: number): number {
  const alpha = color >>> 24
  return channel === 3 ? alpha : alpha && ((((color >> (channel * 8)) & 255) * 255) / alpha + 0.5) | 0
}

const hexBytes: string[] = []

/** A premultiplied colour in CSS. */
export function toHex(color: number): string {
  let hex = '#'
  for (let channel = 0; channel < (color >>> 24 === 255 ? 3 : 4); channel++) {
    const byte = straightChannel(color, channel)
    hex += hexBytes[byte] ??= byte.toString(16).padStart(2, '0')
  }
  return hex
}
