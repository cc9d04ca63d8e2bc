import type { Frame } from '../pipeline/frame.ts'
import { pin } from './shield.ts'

/** The buffer pixels along a side of the frame that has this many CSS pixels. */
export const bufferSizeOf = (side: number, frame: Frame): number => Math.max(1, Math.round(side * frame.pixelRatio))

/** Gives a canvas the frame's size in buffer pixels. */
export function fitCanvas(canvas: HTMLCanvasElement, frame: Frame): void {
  const width = bufferSizeOf(frame.width, frame)
  const height = bufferSizeOf(frame.height, frame)
  if (canvas.width !== width) canvas.width = width
  if (canvas.height !== height) canvas.height = height
  const rendering = frame.pixelScale > 1 ? 'pixelated' : 'auto'
  if (canvas.style.imageRendering !== rendering) pin(canvas, 'image-rendering', rendering)
}
