/** The most pixels in one image: 8192 × 8192, which take 256 MiB. */
export const PIXEL_LIMIT = 67_108_864
const SIDE_LIMIT = 16_384

/** `refuse` makes the error from words that finish the sentence "Use …". */
export function checkImageSize(width: number, height: number, refuse: (fix: string) => Error): void {
  if (width * height <= PIXEL_LIMIT && Math.max(width, height) <= SIDE_LIMIT) return
  throw refuse('an image with at most as many pixels as 8,192 × 8,192, and at most 16,384 on a side')
}
