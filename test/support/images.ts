export const [RED, GREEN, BLUE, WHITE, BLACK] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [255, 255, 255, 255],
  [0, 0, 0, 255],
]

/** An image whose RGBA bytes come from a function of the column and the row, counted from the top left. */
export const paintPixels = (width: number, height: number, colorAt: (x: number, y: number) => number[]) => ({
  width,
  height,
  data: new Uint8ClampedArray(
    Array.from({ length: width * height }, (_, i) => colorAt(i % width, (i / width) | 0)).flat(),
  ),
})

/** Red and green above, blue and white below. */
export const quadrants = (size = 2) =>
  paintPixels(size, size, (x, y) => [RED, GREEN, BLUE, WHITE][Number(x >= size / 2) + 2 * Number(y >= size / 2)])

export const checkers = (size: number) => paintPixels(size, size, (x, y) => ((x + y) % 2 ? WHITE : BLACK))
