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

/** From straight channels in 0–1. */
export const packColor = (rgba: ArrayLike<number>): number =>
  (rgba[0] * 255 + 0.5) | ((rgba[1] * 255 + 0.5) << 8) | ((rgba[2] * 255 + 0.5) << 16) | ((rgba[3] * 255 + 0.5) << 24)

export const premultiply = (color: number): number => blend(0, color, 256, false)

export function unpremultiply(color: number): number {
  const alpha = color >>> 24
  if (alpha === 255) return color
  let straight = alpha << 24
  for (let shift = 0; alpha && shift < 24; shift += 8)
    straight |= ((((color >> shift) & 255) * 255) / alpha + 0.5) << shift
  return straight
}

const HEX = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))

/** A straight colour in CSS: `#rrggbb` if it is opaque, else `#rrggbbaa`. */
export const toHex = (color: number): string =>
  `#${HEX[color & 255]}${HEX[(color >> 8) & 255]}${HEX[(color >> 16) & 255]}${color >> 24 === -1 ? '' : HEX[color >>> 24]}`
