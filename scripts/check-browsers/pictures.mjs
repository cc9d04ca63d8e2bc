import { decode, encode } from 'fast-png'

export const WIDTH = 640
export const HEIGHT = 400

/**
 * Browsers antialias edges and set text each in their own way, so pictures are compared as the mean colours of square tiles.
 * `side` is a tile's in pixels. A tile is wrong if a channel is off by more than `tolerance` 255ths. `share` of the tiles that
 * show something may be wrong, so that a sparse picture is judged as strictly as a full one.
 */
const FOR_SHAPES = { side: 8, tolerance: 20, share: 0.03 }
const FOR_TEXT = { side: 40, tolerance: 20, share: 0.1 }
/** Browsers round the widths of letters differently, so a tile may also find its match this many pixels away. */
const NUDGES = [-2, -1, 0, 1, 2].flatMap((x) => [-1, 0, 1].map((y) => [x, y]))

/** A screenshot as RGB. */
export function readPicture(png) {
  const { width, height, channels, data } = decode(png)
  if (width !== WIDTH || height !== HEIGHT)
    throw new Error(`A screenshot is ${width} × ${height}, not ${WIDTH} × ${HEIGHT}.`)
  const picture = new Uint8Array(WIDTH * HEIGHT * 3)
  for (let pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
    for (let channel = 0; channel < 3; channel++) picture[pixel * 3 + channel] = data[pixel * channels + channel]
  }
  return picture
}

export function compare(reference, picture, backend) {
  const { side, tolerance, share } = backend === 'ascii' ? FOR_TEXT : FOR_SHAPES
  let judged = 0
  let wrong = 0
  for (let top = 0; top < HEIGHT; top += side) {
    for (let left = 0; left < WIDTH; left += side) {
      const [expected, found] = [reference, picture].map((pixels) => tileAt(pixels, left, top, side))
      const matches = ({ color }) =>
        color.every((value, channel) => Math.abs(value - expected.color[channel]) <= tolerance)
      const isRight = matches(found) || NUDGES.some(([x, y]) => matches(tileAt(picture, left + x, top + y, side)))
      if (!isRight) wrong++
      if (!isRight || expected.inked || found.inked) judged++
    }
  }
  if ([reference, picture].some(isBlank)) return { agrees: false, summary: 'or chromium is blank' }
  return { agrees: wrong <= judged * share, summary: `${((100 * wrong) / judged).toFixed(1)}% off` }
}

const isBlank = (picture) => picture.every((value, i) => value === picture[i % 3])

/** A tile's mean colour, and whether it is anything but one flat colour. At the picture's edge it is kept inside. */
function tileAt(picture, left, top, side) {
  const first = (clamp(top, 0, HEIGHT - side) * WIDTH + clamp(left, 0, WIDTH - side)) * 3
  const color = [0, 0, 0]
  let inked = false
  for (let row = first; row < first + side * WIDTH * 3; row += WIDTH * 3) {
    for (let i = 0; i < side * 3; i++) {
      color[i % 3] += picture[row + i]
      inked ||= picture[row + i] !== picture[first + (i % 3)]
    }
  }
  return { color: color.map((sum) => sum / side ** 2), inked }
}

const clamp = (value, min, max) => Math.max(min, Math.min(value, max))

/** The pictures in a row, as a PNG file. */
export function sideBySide(pictures) {
  const stride = WIDTH * 3
  const data = new Uint8Array(stride * HEIGHT * pictures.length)
  for (let y = 0; y < HEIGHT; y++) {
    for (const [i, picture] of pictures.entries()) {
      data.set(picture.subarray(y * stride, (y + 1) * stride), (y * pictures.length + i) * stride)
    }
  }
  return encode({ width: WIDTH * pictures.length, height: HEIGHT, channels: 3, data })
}
