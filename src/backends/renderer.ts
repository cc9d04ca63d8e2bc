import { invalidProp, LambentError } from '../errors/lambent-error.ts'
import { Frame, type FrameOptions } from '../pipeline/frame.ts'
import type { Scene } from '../scene/scene.ts'
import type { Backend, BackendSettings, Output } from './backend.ts'
import { pin } from './shield.ts'

export interface RendererOptions {
  /** What draws, such as `svgBackend`. */
  backend: Backend
  /** Takes over if `backend` is not available, or fails later. Default: none, so that is an error. */
  fallback?: Backend
  /** The element that the output is appended to. */
  container: Element
  /** The frame to work in, so that a view and its default camera outlast a change of backend. Default: a new one. */
  frame?: Frame
  /** Called with each new output element, and the backend that made it. Default: none. */
  onOutput?(element: Output['element'], backend: Backend): void
  /** Called when the output must be drawn again. Default: the last `render` is repeated. */
  onInvalidate?(): void
}

export interface RenderOptions extends FrameOptions, BackendSettings {}

export interface Stats {
  /** Pictures drawn so far. A frame in which nothing changed is not drawn. */
  frames: number
  /** Meshes in view in the last picture. */
  meshes: number
  /** Their triangles, before back faces are culled. */
  triangles: number
  /** How the last picture resolved overlap. */
  ordering: 'exact' | 'depth'
}

/** Draws scenes into a page with one backend. */
export class Renderer {
  /** What was last rendered: for `pick`, and for `frame.view`'s conversions. */
  readonly frame: Frame
  readonly stats: Stats = { frames: 0, meshes: 0, triangles: 0, ordering: 'exact' }
  /** The backend at work, which is the fallback after a failure. */
  backend!: Backend
  private output!: Output
  private readonly options: RendererOptions
  private drawnVersion = -1
  private drawnAscii: BackendSettings['ascii']
  private drawing = false
  private disposed = false
  private width = -1
  private height = -1
  private lastScene: Scene | null = null
  private lastOptions: RenderOptions | null = null

  constructor(options: RendererOptions) {
    if (!options.container?.ownerDocument) throw invalidProp('Renderer', 'container', options.container, 'an element')
    this.options = options
    this.frame = options.frame ?? new Frame()
    this.start(options.backend)
  }

  get element(): Output['element'] {
    return this.output.element
  }

  /** Draws the scene, unless the picture would be the same as the last or the backend puts it off. Returns whether it drew. */
  render(scene: Scene, options: RenderOptions): boolean {
    if (this.disposed) return false
    const frame = this.frame.update(scene, options)
    const { stats, output } = this
    this.lastScene = scene
    this.lastOptions = options
    if (frame.version === this.drawnVersion && options.ascii === this.drawnAscii) return false
    if (frame.width !== this.width || frame.height !== this.height) {
      pin(output.element, 'width', `${(this.width = frame.width)}px`)
      pin(output.element, 'height', `${(this.height = frame.height)}px`)
    }
    this.drawnVersion = frame.version
    this.drawnAscii = options.ascii
    if (frame.width === 0 || frame.height === 0) return false
    if (!this.draw(output, options)) {
      // If the backend has just failed, its fallback draws this very frame.
      return this.output !== output && this.render(scene, options)
    }
    stats.frames++
    stats.meshes = frame.items.length
    stats.triangles = 0
    for (let i = 0; i < stats.meshes; i++) stats.triangles += frame.items[i].buffers.topology.outlines.length
    stats.ordering = output.ordering ?? 'exact'
    return true
  }

  /** Removes the element, and releases all that the backend holds. */
  dispose(): void {
    this.disposed = true
    this.lastScene = this.lastOptions = null
    this.stop()
  }

  private draw(output: Output, options: RenderOptions): boolean {
    this.drawing = true
    try {
      if (output.draw(this.frame, options) !== false && this.output === output) return true
      this.drawnVersion = -1
      return false
    } finally {
      this.drawing = false
    }
  }

  private start(backend: Backend): void {
    const { container, onOutput } = this.options
    if (!backend?.create) throw invalidProp('Renderer', 'backend', backend, 'a backend object, such as svgBackend')
    const output: Output | null = backend.create({
      document: container.ownerDocument,
      invalidate: () => this.invalidate(),
      fail: (reason) => {
        if (this.disposed || this.output !== output) return
        this.stop()
        this.fallBack(backend, reason)
        if (!this.drawing) this.invalidate()
      },
    })
    if (!output) return this.fallBack(backend)
    this.backend = backend
    this.output = output
    this.width = -1
    pin(output.element, 'display', 'block')
    container.append(output.element)
    onOutput?.(output.element, backend)
  }

  private stop(): void {
    this.output.dispose()
    this.output.element.remove()
  }

  private fallBack(failed: Backend, reason?: string): void {
    const { fallback } = this.options
    if (fallback && fallback !== failed) return this.start(fallback)
    const problem = reason ? `cannot go on, as ${reason}` : 'is not available here'
    throw new LambentError(`the ${failed.name} backend ${problem}. Pass another as fallback.`)
  }

  private invalidate(): void {
    this.drawnVersion = -1
    if (this.options.onInvalidate) this.options.onInvalidate()
    else if (this.lastScene && this.lastOptions) this.render(this.lastScene, this.lastOptions)
  }
}
