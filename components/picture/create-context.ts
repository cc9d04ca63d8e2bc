/** A 2D context to measure and paint in, with the fonts of `page`; `null` on a server and in a simulated DOM. */
export function createContext(
  width: number,
  height: number,
  page = globalThis,
): OffscreenCanvasRenderingContext2D | null {
  if (!page.OffscreenCanvasRenderingContext2D) return null
  return new page.OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
}
