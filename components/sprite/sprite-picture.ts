import type { Picture } from '../../src/scene/picture.ts'
import { createContext } from '../picture/create-context.ts'

/** An image cut into equal frames. */
export interface Sheet {
  src: string
  /** `null` where images cannot be loaded, as on a server. */
  image: HTMLImageElement | null
  columns: number
  rows: number
  pixelated: boolean
}

/** Pixels. Backends filter bitmaps, so pixel art is first enlarged to about this size, which keeps its edges crisp. */
const PIXELATED_SIDE = 512
const LONGEST_SIDE = 2048
/** The side of the box that SVG draws in. It is not the image's own size, which a server cannot know. */
const BOX = 64

/** One frame of a sheet, counted along the rows from the top left. */
export function spritePicture(sheet: Sheet, frame: number): Picture {
  const { src, columns, rows, pixelated } = sheet
  const column = frame % columns
  const row = Math.floor(frame / columns)
  let bitmap: ImageData | null | undefined
  return {
    width: BOX,
    height: BOX,
    bitmap: () => (bitmap === undefined ? (bitmap = cut(sheet, column, row)) : bitmap),
    // An inner <svg> clips what it holds to its own box.
    svg: () => ({
      tag: 'svg',
      attributes: { width: BOX, height: BOX, overflow: 'hidden' },
      children: [
        {
          tag: 'image',
          attributes: {
            href: sheet.image?.src ?? src,
            x: -column * BOX,
            y: -row * BOX,
            width: columns * BOX,
            height: rows * BOX,
            preserveAspectRatio: 'none',
            'image-rendering': pixelated ? 'pixelated' : 'auto',
          },
        },
      ],
    }),
  }
}

function cut({ image, columns, rows, pixelated }: Sheet, column: number, row: number): ImageData | null {
  if (!image) return null
  const side = Math.max(image.width / columns, image.height / rows)
  const scale = Math.min(pixelated ? Math.max(1, Math.floor(PIXELATED_SIDE / side)) : 1, LONGEST_SIDE / side)
  const width = Math.max(1, Math.round((image.width / columns) * scale))
  const height = Math.max(1, Math.round((image.height / rows) * scale))
  const context = createContext(width, height)
  if (!context) return null
  context.imageSmoothingEnabled = !pixelated
  context.drawImage(image, -column * width, -row * height, columns * width, rows * height)
  return context.getImageData(0, 0, width, height)
}
