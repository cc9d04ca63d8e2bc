import { DeviceFailure } from './device-failure.ts'
import type { Device } from './device.ts'

/** How to make and delete one kind of thing on the GPU. */
export interface ResourceKind<Handle> {
  create(gl: WebGL2RenderingContext): Handle
  free(gl: WebGL2RenderingContext, handle: Handle): void
}

export interface Resource<Handle> {
  readonly kind: ResourceKind<Handle>
  readonly handle: Handle
  /** Of the data that it holds: -1 at first. */
  version: number
  bytes: number
  /** The last frame that drew with it. */
  frame: number
}

export const TEXTURE: ResourceKind<WebGLTexture> = {
  create: (gl) => gl.createTexture(),
  free: (gl, texture) => gl.deleteTexture(texture),
}

/** What has left the picture is kept this many milliseconds, as it may only have been culled, up to this many bytes. */
const GRACE = 1000
const MOST_IDLE_BYTES = 32e6
/** Asking whether memory ran out makes the page wait for the GPU, so only a frame that took this many bytes asks. */
const RISKY_BYTES = 4e6

/** The buffers, textures and vertex arrays of one view: made on first use, and freed when no longer drawn. */
export class Resources {
  readonly device: Device
  private readonly byOwner = new Map<object, Map<unknown, Resource<unknown>>>()
  private frame = 0
  private count = 0
  private bytes = 0
  /** Of those, what this frame has not used so far. */
  private idleCount = 0
  private idleBytes = 0
  private newBytes = 0
  private timer: ReturnType<typeof setTimeout> | undefined

  constructor(device: Device) {
    this.device = device
  }

  /** The resource that stands for `owner`. Pass a `purpose` if there may be several of one kind. */
  get<Handle>(kind: ResourceKind<Handle>, owner: object, purpose: unknown = kind): Resource<Handle> {
    let owned = this.byOwner.get(owner)
    if (!owned) this.byOwner.set(owner, (owned = new Map()))
    let resource = owned.get(purpose) as Resource<Handle> | undefined
    if (!resource) {
      resource = { kind, handle: kind.create(this.device.gl), version: -1, bytes: 0, frame: this.frame }
      owned.set(purpose, resource)
      this.count++
    } else if (resource.frame !== this.frame) {
      resource.frame = this.frame
      this.idleCount--
      this.idleBytes -= resource.bytes
    }
    return resource
  }

  /** Notes the memory that a resource has been given, which happens once. */
  allocated(resource: Resource<unknown>, bytes: number): void {
    resource.bytes = bytes
    this.bytes += bytes
    this.newBytes += bytes
  }

  beginFrame(): void {
    this.frame++
    this.idleCount = this.count
    this.idleBytes = this.bytes
    this.newBytes = 0
  }

  endFrame(): void {
    const { gl } = this.device
    if (this.idleBytes > MOST_IDLE_BYTES) this.freeIdle()
    else if (this.idleCount > 0) this.timer ??= setTimeout(() => this.freeIdle(), GRACE)
    for (let error; this.newBytes > RISKY_BYTES && (error = gl.getError());) {
      if (error === gl.OUT_OF_MEMORY) throw new DeviceFailure('the GPU is out of memory')
    }
  }

  dispose(): void {
    this.frame++
    this.freeIdle()
  }

  private freeIdle(): void {
    clearTimeout(this.timer)
    this.timer = undefined
    for (const [owner, owned] of this.byOwner) {
      for (const [purpose, { kind, handle, bytes, frame }] of owned) {
        if (frame === this.frame) continue
        kind.free(this.device.gl, handle)
        owned.delete(purpose)
        this.count--
        this.bytes -= bytes
      }
      if (!owned.size) this.byOwner.delete(owner)
    }
  }
}
