/** A 2D context to measure and paint in, off the page; `null` on a server and in a simulated DOM. */
export function createContext(width: number, height: number): OffscreenCanvasRenderingContext2D | null {
  if (typeof OffscreenCanvasRenderingContext2D === 'undefined') return null
  return new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
}
