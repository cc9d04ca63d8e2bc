import { commands } from 'vitest/browser'
import { nextFrames } from './frames.ts'

export interface Screenshot {
  width: number
  height: number
  /** RGBA bytes, row by row from the top left. */
  data: Uint8ClampedArray
  /** The `[r, g, b, a]` bytes of the pixel that holds a point. */
  pixel(x: number, y: number): [number, number, number, number]
}

export interface ScreenshotOptions {
  /** Also writes the picture to this PNG file. */
  path?: string
  /** Picture pixels for each CSS pixel. Default 1. */
  scale?: number
}

/** What the screen shows in an element's box, page background included. The box must lie inside the viewport. */
export async function screenshot(element: Element, { path, scale = 1 }: ScreenshotOptions = {}): Promise<Screenshot> {
  await nextFrames()
  const { x, y, width, height, right, bottom } = element.getBoundingClientRect()
  if (!width || !height || x < 0 || y < 0 || right > innerWidth || bottom > innerHeight) {
    throw new Error(`Cannot capture a ${width}×${height} box at ${x}, ${y} in a ${innerWidth}×${innerHeight} viewport.`)
  }
  const png = await commands.devtools<{ data: string }>('Page.captureScreenshot', {
    clip: { x, y, width, height, scale: scale / devicePixelRatio },
    optimizeForSpeed: true,
  })
  if (path) await commands.saveBase64(path, png.data)
  return decode(png.data)
}

async function decode(base64: string): Promise<Screenshot> {
  const bitmap = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob())
  const { width, height } = bitmap
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
  if (!context) throw new Error('The browser gave no 2D context.')
  context.drawImage(bitmap, 0, 0)
  const { data } = context.getImageData(0, 0, width, height)
  return {
    width,
    height,
    data,
    pixel(x, y) {
      if (!(x >= 0 && x < width && y >= 0 && y < height)) throw new Error(`${x}, ${y} is outside ${width}×${height}.`)
      const at = (Math.floor(y) * width + Math.floor(x)) * 4
      return [data[at], data[at + 1], data[at + 2], data[at + 3]]
    },
  }
}
