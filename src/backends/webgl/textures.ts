import type { Picture } from '../../scene/picture.ts'
import type { Device } from './device.ts'
import { ART, ROW } from './glsl.ts'

interface Entry {
  readonly texture: WebGLTexture
  bytes: number
  version: number
  /** The last frame that drew with it. */
  frame: number
}

/** What has left the picture is kept this many milliseconds, as it may only have been culled, up to this many bytes. */
const GRACE = 1000
const MOST_IDLE_BYTES = 32e6

/** The GPU's copies of arrays and pictures: uploaded when their version changes, and freed when no longer drawn. */
export class Textures {
  private readonly device: Device
  private readonly entries = new Map<object, Entry>()
  private frame = 0
  private bytes = 0
  private idleBytes = 0
  private timer: ReturnType<typeof setTimeout> | undefined

  constructor(device: Device) {
    this.device = device
  }

  /** Binds a list of 2 to 4 numbers a texel. Only the first `length` numbers matter. */
  bindList(unit: number, list: Float32Array, channels: number, version = 0, length = list.length): void {
    const { gl } = this.device
    const entry = this.bind(unit, list, version)
    if (!entry) return
    if (!entry.bytes) {
      const texels = Math.max(1, Math.ceil(list.length / channels))
      const storage = channels > 3 ? gl.RGBA32F : channels > 2 ? gl.RGB32F : gl.RG32F
      gl.texStorage2D(gl.TEXTURE_2D, 1, storage, Math.min(texels, ROW), Math.ceil(texels / ROW))
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST)
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST)
      this.bytes += entry.bytes = texels * 16
    }
    const format = channels > 3 ? gl.RGBA : channels > 2 ? gl.RGB : gl.RG
    const rows = Math.floor(length / channels / ROW)
    const rest = (length / channels) % ROW
    if (rows) gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, ROW, rows, format, gl.FLOAT, list, 0)
    if (rest) gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, rows, rest, 1, format, gl.FLOAT, list, rows * ROW * channels)
  }

  /** Premultiplied, so that transparent texels lend no colour when filtered. */
  bindPicture(picture: Picture): void {
    const { gl } = this.device
    const entry = this.bind(ART, picture, 0)
    if (!entry) return
    const { width, height, data } = picture.bitmap() ?? { width: 1, height: 1, data: new Uint8ClampedArray(4) }
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true)
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, data)
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false)
    gl.generateMipmap(gl.TEXTURE_2D)
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR)
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE)
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE)
    this.bytes += entry.bytes = data.length
  }

  beginFrame(): void {
    this.frame++
    this.idleBytes = this.bytes
  }

  endFrame(): void {
    if (this.idleBytes > MOST_IDLE_BYTES) this.freeIdle()
    else if (this.idleBytes > 0) this.timer ??= setTimeout(() => this.freeIdle(), GRACE)
  }

  dispose(): void {
    this.frame++
    this.freeIdle()
  }

  /** Returns the entry if it needs uploading. */
  private bind(unit: number, source: object, version: number): Entry | null {
    let entry = this.entries.get(source)
    if (!entry) {
      entry = { texture: this.device.gl.createTexture(), bytes: 0, version: -1, frame: 0 }
      this.entries.set(source, entry)
    }
    if (entry.frame !== this.frame) this.idleBytes -= entry.bytes
    const stale = entry.version !== version
    entry.frame = this.frame
    entry.version = version
    this.device.bind(unit, entry.texture, stale)
    return stale ? entry : null
  }

  private freeIdle(): void {
    clearTimeout(this.timer)
    this.timer = undefined
    for (const [source, entry] of this.entries) {
      if (entry.frame === this.frame) continue
      this.device.gl.deleteTexture(entry.texture)
      this.entries.delete(source)
      this.bytes -= entry.bytes
    }
  }
}
