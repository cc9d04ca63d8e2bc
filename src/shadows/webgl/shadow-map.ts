import { mat4 } from 'gl-matrix'
import { bufferSizeOf } from '../../backends/fit-canvas.ts'
import { DeviceFailure } from '../../backends/webgl/gpu/device-failure.ts'
import type { ResourceKind, Resources } from '../../backends/webgl/gpu/resources.ts'
import { clamp, createMat4 } from '../../geometry/vector.ts'
import type { Frame } from '../../pipeline/frame.ts'
import type { Sun } from '../sun.ts'
import { CasterPass } from './caster-pass.ts'
import { MapBox } from './map-box.ts'

/** Texels along a side: the next power of two above this many for each pixel of the view's longer side, within limits. */
const TEXELS_PER_PIXEL = 1.6
const [SMALLEST, LARGEST] = [1024, 4096]

/** A caster is set back by its slope over this many texels. With the lift in receiving.ts, that clears all that a look-up blends. */
const SETBACK = 1

interface Target {
  readonly texture: WebGLTexture
  readonly framebuffer: WebGLFramebuffer
  /** Reads the texture's depths, where its own settings compare them. */
  readonly depths: WebGLSampler
}

const TARGET: ResourceKind<Target> = {
  create: (gl) => ({ texture: gl.createTexture(), framebuffer: gl.createFramebuffer(), depths: gl.createSampler() }),
  free(gl, { texture, framebuffer, depths }) {
    gl.deleteFramebuffer(framebuffer)
    gl.deleteTexture(texture)
    gl.deleteSampler(depths)
  },
}

/** A picture of how deep the casters lie as the sun sees them. It is drawn again only when they change, or the part in view does. */
export class ShadowMap {
  readonly sun: Sun
  /** From sun space to the map, where x, y and depth all run from 0 to 1. */
  readonly fromSun = createMat4()
  readonly fromEye = createMat4()
  /** The units across, along and through it. */
  readonly extent = [0.5, 0.5, 0.5]
  size = 0
  target!: Target
  private readonly box = new MapBox()
  private readonly pass = new CasterPass()
  private frameVersion = -1

  constructor(sun: Sun) {
    this.sun = sun
  }

  /** Makes it ready for a frame. It may be called any number of times. */
  prepare(frame: Frame, resources: Resources): void {
    const { sun, box } = this
    if (this.frameVersion !== frame.version) this.fit(frame)
    this.frameVersion = frame.version
    const { device } = resources
    const { gl } = device
    const wanted = bufferSizeOf(Math.max(frame.width, frame.height), frame) * TEXELS_PER_PIXEL
    const size = Math.min(device.textureLimit, clamp(2 ** Math.ceil(Math.log2(wanted)), SMALLEST, LARGEST))
    const resource = resources.get(TARGET, this, (this.size = size))
    this.target = resource.handle
    if (!resource.bytes) {
      allocate(resources, this.target, size)
      resources.allocated(resource, size * size * 4)
    }
    if (resource.version === sun.version + box.version) return
    resource.version = sun.version + box.version
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.target.framebuffer)
    gl.viewport(0, 0, size, size)
    device.setBlending('replace', true)
    gl.clearDepth(1)
    gl.clear(gl.DEPTH_BUFFER_BIT)
    device.setSide('double', false)
    device.setOffset(SETBACK)
    if (!box.isEmpty) this.pass.draw(sun, this.fromSun, frame, resources)
  }

  private fit(frame: Frame): void {
    const { sun, fromSun, fromEye, extent } = this
    const { box } = this.box
    this.box.update(sun, frame)
    for (let axis = 0; axis < 3; axis++) {
      extent[axis] = box[3 + axis] - box[axis] || 1
      fromSun[axis * 5] = (axis < 2 ? 1 : -1) / extent[axis]
      fromSun[12 + axis] = (axis < 2 ? -box[axis] : box[5]) / extent[axis]
    }
    mat4.multiply(fromEye, mat4.multiply(fromEye, fromSun, sun.fromWorld), frame.view.eyeToWorld)
  }
}

function allocate({ device }: Resources, { texture, framebuffer, depths }: Target, size: number): void {
  const { gl } = device
  device.edit(texture)
  gl.texStorage2D(gl.TEXTURE_2D, 1, gl.DEPTH_COMPONENT24, size, size)
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_REF_TO_TEXTURE)
  for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER]) {
    gl.texParameteri(gl.TEXTURE_2D, filter, gl.LINEAR)
    gl.samplerParameteri(depths, filter, gl.NEAREST)
  }
  for (const wrap of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) {
    gl.texParameteri(gl.TEXTURE_2D, wrap, gl.CLAMP_TO_EDGE)
    gl.samplerParameteri(depths, wrap, gl.CLAMP_TO_EDGE)
  }
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer)
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.TEXTURE_2D, texture, 0)
  if (gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE || gl.isContextLost()) return
  throw new DeviceFailure(`it has no shadow map of ${size} by ${size} texels`)
}
