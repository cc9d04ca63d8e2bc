import { copy } from '../shaders/copy.ts'
import { DeviceFailure } from './device-failure.ts'
import type { Device } from './device.ts'
import type { Program } from './program.ts'

/** A buffer with no antialiasing, for `pixelScale`: a context's own cannot be switched once it is made. */
export class ChunkyTarget {
  readonly width: number
  readonly height: number
  readonly framebuffer: WebGLFramebuffer
  private readonly device: Device
  private readonly program: Program
  private readonly color: WebGLTexture
  private readonly depth: WebGLRenderbuffer

  constructor(device: Device, width: number, height: number) {
    const { gl } = (this.device = device)
    this.width = width
    this.height = height
    this.program = device.programFor({ shaders: [copy], switches: {}, streams: [] })
    device.edit((this.color = gl.createTexture()))
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, width, height)
    gl.bindRenderbuffer(gl.RENDERBUFFER, (this.depth = gl.createRenderbuffer()))
    gl.renderbufferStorage(gl.RENDERBUFFER, gl.DEPTH_COMPONENT24, width, height)
    gl.bindFramebuffer(gl.FRAMEBUFFER, (this.framebuffer = gl.createFramebuffer()))
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.color, 0)
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.RENDERBUFFER, this.depth)
    if (gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE || gl.isContextLost()) return
    this.dispose()
    throw new DeviceFailure(`it has no buffer of ${width} by ${height} pixels`)
  }

  /** Draws it onto the canvas, since a multisampled buffer cannot be blitted to. */
  present(): void {
    const { device } = this
    const { gl } = device
    gl.bindFramebuffer(gl.FRAMEBUFFER, null)
    device.setBlending('replace', true)
    gl.clear(gl.DEPTH_BUFFER_BIT)
    device.setSide('double', false)
    device.setVertexArray(null)
    device.use(this.program)
    device.setSampler('image', this.color)
    gl.drawArrays(gl.TRIANGLES, 0, 3)
  }

  dispose(): void {
    const { gl } = this.device
    gl.deleteFramebuffer(this.framebuffer)
    gl.deleteRenderbuffer(this.depth)
    gl.deleteTexture(this.color)
  }
}
