import { mix, premultiply } from '../raster/pixel.ts'
import type { TextureImage } from '../scene/texture.ts'

/** An image at one size. Its texels are premultiplied, so that transparent ones lend no colour when they are blended. */
export interface Level {
  readonly width: number
  readonly height: number
  readonly texels: Int32Array
}

/** An image at its own size, then at half that, and so on down to one texel. Each is made when first needed. */
export class Mipmaps {
  /** The number of the level that is one texel. */
  readonly last: number
  private readonly levels: Level[] = []

  constructor(private readonly image: TextureImage) {
    this.last = Math.floor(Math.log2(Math.max(image.width, image.height)))
  }

  level(index: number): Level {
    const { levels } = this
    while (levels.length <= index) levels.push(levels.length ? halve(levels[levels.length - 1]) : pack(this.image))
    return levels[index]
  }
}

function pack({ width, height, data, opaque }: TextureImage): Level {
  const straight = new Int32Array(data.buffer, data.byteOffset, width * height)
  return { width, height, texels: opaque ? straight : straight.map(premultiply) }
}

/** Blends the four texels around each new one's centre. Where a side is even, that is their mean. */
function halve(from: Level): Level {
  const width = Math.max(1, from.width >> 1)
  const height = Math.max(1, from.height >> 1)
  const texels = new Int32Array(width * height)
  // Places are in 256ths of a texel.
  const centre = (index: number, ratio: number) => Math.round(((index + 0.5) * ratio - 0.5) * 256)
  const columns = Int32Array.from({ length: width }, (_, x) => centre(x, from.width / width))
  for (let y = 0; y < height; y++) {
    const down = centre(y, from.height / height)
    const upper = (down >> 8) * from.width
    const lower = Math.min((down >> 8) + 1, from.height - 1) * from.width
    for (let x = 0; x < width; x++) {
      const left = columns[x] >> 8
      const right = Math.min(left + 1, from.width - 1)
      const above = mix(from.texels[upper + left], from.texels[upper + right], columns[x] & 255)
      const below = mix(from.texels[lower + left], from.texels[lower + right], columns[x] & 255)
      // `mix` rounds halves up. Mixing the complements rounds them down, so that levels do not grow ever lighter.
      texels[y * width + x] = ~mix(~above, ~below, down & 255)
    }
  }
  return { width, height, texels }
}
