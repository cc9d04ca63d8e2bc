import type { Frame } from '../pipeline/frame.ts'

/** Gives a canvas the frame's size in buffer pixels. */
export function fitCanvas(canvas: HTMLCanvasElement, frame: Frame): void {
  const width = Math.max(1, Math.round(frame.width * frame.pixelRatio))
  const height = Math.max(1, Math.round(frame.height * frame.pixelRatio))
  if (canvas.width !== width) canvas.width = width
  if (canvas.height !== height) canvas.height = height
  const rendering = frame.pixelScale > 1 ? 'pixelated' : ''
  if (canvas.style.imageRendering !== rendering) canvas.style.imageRendering = rendering
}
