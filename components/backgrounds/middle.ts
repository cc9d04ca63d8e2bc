import type { Size } from '../../reconciler/frame-state.ts'

/** The brightest tone of a palette made for white text that such text can still be read over. */
export const CALM_TONE = 0.75

/**
 * 1 where text goes: the middle half of the view's width, and the middle third of its height. It falls to 0 around that.
 * `x` and `y` are pixels from the centre.
 */
export function middleness(x: number, y: number, { width, height }: Size): number {
  const beyondX = Math.max(0, Math.abs(x) / width - 1 / 4)
  const beyondY = Math.max(0, Math.abs(y) / height - 1 / 6)
  return Math.max(0, 1 - 6 * Math.sqrt(beyondX * beyondX + beyondY * beyondY)) || 0
}
