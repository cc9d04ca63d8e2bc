import { mix } from '../raster/pixel.ts'
import type { Texel, Texture, Wrap } from '../scene/texture.ts'
import type { Level, Mipmaps } from './mipmaps.ts'

/** A pixel on a slanting face covers a long strip of texels. This many looks along it keep a floor sharp. */
const MOST_TAPS = 4

const [REPEAT, MIRROR] = [0, 1]
const WRAPS: Wrap[] = ['repeat', 'mirror', 'clamp']

/** Filters a texture as a GPU does: trilinear between mipmaps, and anisotropic. */
export class TextureReader {
  private readonly wrapAcross: number
  private readonly wrapDown: number
  /** The place being looked at, in the image's 0–1 from its top left. */
  private x = 0.5
  private y = 0.5

  constructor(
    private readonly texture: Texture,
    private readonly mipmaps: Mipmaps,
  ) {
    this.wrapAcross = WRAPS.indexOf(texture.wrap[0])
    this.wrapDown = WRAPS.indexOf(texture.wrap[1])
  }

  read(texel: Texel): void {
    const { matrix: m, image, filter } = this.texture
    const { mipmaps } = this
    const { u, v, uAcross, vAcross, uDown, vDown, color } = texel
    this.x = m[0] * u + m[2] * v + m[4]
    this.y = m[1] * u + m[3] * v + m[5]
    const acrossX = m[0] * uAcross + m[2] * vAcross
    const acrossY = m[1] * uAcross + m[3] * vAcross
    const downX = m[0] * uDown + m[2] * vDown
    const downY = m[1] * uDown + m[3] * vDown
    // The squares of the pixel's two sides, in texels.
    const across = (acrossX * image.width) ** 2 + (acrossY * image.height) ** 2
    const down = (downX * image.width) ** 2 + (downY * image.height) ** 2
    const longer = Math.max(across, down)
    let found = 0
    if (!(longer > 1.01)) {
      found = filter === 'nearest' ? this.nearest(mipmaps.level(0)) : this.bilinear(mipmaps.level(0))
    } else {
      const shorter = Math.max(1, Math.min(across, down))
      const taps = Math.min(MOST_TAPS, Math.ceil(Math.sqrt(longer / shorter) - 0.1))
      const detail = Math.min(mipmaps.last, Math.log2(Math.max(shorter, longer / (taps * taps))) / 2)
      const fine = mipmaps.level(detail | 0)
      const share = ((detail % 1) * 256) | 0
      const coarse = share ? mipmaps.level((detail | 0) + 1) : fine
      const stepX = (across > down ? acrossX : downX) / taps
      const stepY = (across > down ? acrossY : downY) / taps
      this.x -= (stepX * (taps - 1)) / 2
      this.y -= (stepY * (taps - 1)) / 2
      for (let tap = 1; tap <= taps; tap++, this.x += stepX, this.y += stepY) {
        const here = share ? mix(this.bilinear(fine), this.bilinear(coarse), share) : this.bilinear(fine)
        found = mix(found, here, (256 / tap) | 0)
      }
    }
    const alpha = found >>> 24
    const scale = alpha && 1 / alpha
    color[0] = Math.min(1, (found & 255) * scale)
    color[1] = Math.min(1, ((found >> 8) & 255) * scale)
    color[2] = Math.min(1, ((found >> 16) & 255) * scale)
    color[3] = alpha / 255
  }

  private nearest({ width, height, texels }: Level): number {
    const column = wrap(Math.floor(this.x * width) | 0, width, this.wrapAcross)
    return texels[wrap(Math.floor(this.y * height) | 0, height, this.wrapDown) * width + column]
  }

  private bilinear({ width, height, texels }: Level): number {
    const x = this.x * width - 0.5
    const y = this.y * height - 0.5
    const column = Math.floor(x) | 0
    const row = Math.floor(y) | 0
    const left = wrap(column, width, this.wrapAcross)
    const right = wrap(column + 1, width, this.wrapAcross)
    const upper = wrap(row, height, this.wrapDown) * width
    const lower = wrap(row + 1, height, this.wrapDown) * width
    const share = ((x - column) * 256) & 255
    const above = mix(texels[upper + left], texels[upper + right], share)
    return mix(above, mix(texels[lower + left], texels[lower + right], share), ((y - row) * 256) & 255)
  }
}

function wrap(index: number, count: number, mode: number): number {
  if (index >= 0 && index < count) return index
  if (mode !== REPEAT && mode !== MIRROR) return index < 0 ? 0 : count - 1
  // Counting back from -1 keeps the remainder positive.
  const period = mode === REPEAT ? count : count * 2
  const place = index < 0 ? period - 1 - (~index % period) : index % period
  return place < count ? place : period - 1 - place
}
