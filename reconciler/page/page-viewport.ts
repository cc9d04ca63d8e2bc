import type { Stats } from '../../src/backends/renderer.ts'
import { color } from '../../src/color/color.ts'
import { callback } from '../../src/errors/checks.ts'
import type { Handlers } from '../events/handlers.ts'
import { checkBackend } from '../features/check-backend.ts'
import type { Feature } from '../features/feature.ts'
import type { Features } from '../features/features.ts'
import { copyValue, sameValue } from '../host/same-value.ts'
import { hasArea, Viewport } from '../viewport.ts'
import { BackendSwitch } from './backend-switch.ts'
import { watchElement } from './dom/watch-element.ts'
import { windowOf } from './dom/window-of.ts'
import { followPointer } from './input/follow-pointer.ts'
import { PageTheme } from './page-theme.ts'
import { checkDpr, Resolution } from './resolution.ts'
import type { ViewportSettings } from './viewport-settings.ts'

/** What a viewport in a page needs of its root. */
export interface ViewportHost {
  readonly time: number
  readonly reducedMotion: boolean
  readonly handlers: Handlers
  readonly features: Features
  /** Asks for a frame, and with `repaint` for a picture even where frames are made by hand. */
  wake(repaint?: boolean): void
  /** Draws at once, with the clock where it is. */
  drawNow(): void
  /** Calls back with a feature: at once if it is here, or else when it has been fetched. A failure ends the scene. */
  need<Value>(feature: Feature<Value>, run: (value: Value) => void): void
}

/** A viewport in a page: the div of a `<Canvas>` or a `<View>`, and the backend that draws in it. */
export class PageViewport extends Viewport {
  readonly stats: Stats = { frames: 0, meshes: 0, triangles: 0, ordering: 'exact' }
  settings: ViewportSettings = {}
  /** The name of the backend at work. */
  backend = ''
  /** Called after each picture, until it is cleared. */
  onDrawn: (() => void) | null = null
  /** Whether the output is blank, or of another size than the div. */
  stale = false
  /** Whether `time` is set, so that the picture is for keeps. */
  private still = false
  private dpr: ViewportSettings['dpr']
  private onScreen = false
  private printing = false
  private picks = false
  /** Both are set while it is open. */
  private host: ViewportHost | null = null
  private backends: BackendSwitch | null = null
  private readonly resolution = new Resolution(() => this.host?.wake(true))
  private stops: (() => void)[] = []

  /** The backend's element, once there is one. */
  get output(): HTMLElement | SVGElement | undefined {
    return this.backends?.renderer?.element
  }

  /** Starts to follow the div. `configure` then starts the backend. */
  open(element: HTMLElement, host: ViewportHost): void {
    this.element = element
    this.host = host
    this.backends = this.createBackendSwitch(element, host)
    const theme = new PageTheme(element, (theme) => {
      this.options.theme = theme
      host.wake()
    })
    this.stops = [
      () => theme.dispose(),
      host.handlers.grown.subscribe(() => this.startPicking()),
      followPointer(this, element),
      watchElement(element, {
        onResize: (width, height) => {
          const { size } = this
          this.resize(width, height)
          theme.check()
          if (size !== this.size) {
            this.stale = true
            host.wake()
          }
          this.shifted.emit()
        },
        onScreen: (onScreen) => {
          if (this.onScreen === onScreen) return
          this.onScreen = onScreen
          host.wake()
          this.shifted.emit()
        },
        onDisplayChange: () => host.wake(),
        onPrint: (printing) => {
          this.printing = printing
          if (printing) host.drawNow()
          else host.wake(true)
        },
      }),
    ]
  }

  /** Releases every listener, observer and backend resource. */
  close(): void {
    for (const stop of this.stops.splice(0)) stop()
    this.backends?.dispose()
    this.resolution.reset()
    this.host = this.backends = null
    this.picks = this.printing = false
  }

  configure(settings: ViewportSettings, still: boolean): void {
    const { options } = this
    const { background, camera, pixelScale, ordering = 'auto', ascii, dpr, onPointerMissed } = settings
    if (dpr != null) checkDpr('Canvas', 'dpr', dpr)
    if (background != null) color('Canvas', 'background', background)
    if (onPointerMissed) callback('Canvas', 'onPointerMissed', onPointerMissed)
    const backend = checkBackend(settings.backend)
    const wanted = {
      background,
      camera,
      pixelScale,
      ascii,
      ordering: still && ordering === 'auto' ? 'exact' : ordering,
    }
    let changed = still !== this.still || !sameValue(dpr, this.dpr)
    for (const [name, value] of Object.entries(wanted)) {
      if (sameValue(value, options[name as keyof typeof wanted])) continue
      Object.assign(options, { [name]: copyValue(value) })
      changed = true
    }
    this.settings = settings
    this.still = still
    this.dpr = copyValue(dpr)
    this.startPicking()
    this.backends?.choose(backend)
    if (!changed) return
    this.look()
    this.host?.wake()
  }

  /** A still is drawn offscreen too, for the sake of full-page screenshots. */
  isVisible(): boolean {
    if (!this.backends?.renderer) return false
    const shown = (this.onScreen || this.still) && !this.element?.ownerDocument.hidden
    return hasArea(this.size) && (shown || this.printing)
  }

  /** The arguments are those of `LoopHost.draw`. */
  draw(late: number, mayWait = false): void {
    const { element, host, resolution } = this
    if (!element || !host) return
    resolution.observe(late)
    const { devicePixelRatio = 1 } = windowOf(element)
    // A still stays on screen, so it gets every pixel.
    const still = this.still || this.printing || host.reducedMotion
    this.options.pixelRatio = resolution.ratio(this.dpr, devicePixelRatio, this.size, still)
    this.options.mayWait = mayWait
    this.update(host.time, this.render)
    this.stale = false
  }

  private readonly render = (): void => {
    const { stats } = this
    const renderer = this.backends?.renderer
    if (!renderer) this.look()
    // A backend may give up in the middle of a frame.
    if (!renderer?.render(this.scene, this.options) || !this.backends?.renderer) return
    const { frames } = stats
    Object.assign(stats, renderer.stats).frames = frames + 1
    this.resolution.noteDrawn()
    this.onDrawn?.()
  }

  /** Picking is fetched only once there is a handler to call. */
  private startPicking(): void {
    const { host, element, stops } = this
    if (!host || !element || this.picks) return
    const { handlers, features } = host
    if (!features.picking.value && !handlers.used.size && !this.settings.onPointerMissed) return
    this.picks = true
    host.need(features.picking, (forwardEvents) => stops.length && stops.push(forwardEvents(this, element, handlers)))
  }

  private createBackendSwitch(container: HTMLElement, host: ViewportHost): BackendSwitch {
    return new BackendSwitch({
      container,
      frame: this.frame,
      backends: host.features.backends,
      need: (feature, run) => host.need(feature, run),
      onInvalidate: () => host.wake(true),
      onStart: (working, failed) => {
        this.backend = working.name
        this.stale = true
        this.resolution.reset()
        // Off screen nothing asks for them, and printing cannot wait. A frame that needs one which failed asks again.
        if (!this.onScreen) for (const kit of working.kits ?? []) kit.load().catch(() => {})
        if (failed) this.settings.onFallback?.(failed.name)
      },
    })
  }
}
