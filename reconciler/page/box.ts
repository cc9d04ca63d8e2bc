import type { Backend } from '../../src/backends/backend.ts'
import { canvasBackend } from '../../src/backends/canvas/canvas-backend.ts'
import { Renderer, type Stats } from '../../src/backends/renderer.ts'
import { color } from '../../src/color/color.ts'
import { sameValue } from '../host/same-value.ts'
import { hasArea, type Viewport } from '../viewport.ts'
import type { BoxSettings } from './box-props.ts'
import { chooseBackend } from './choose-backend.ts'
import { followPointer } from './follow-pointer.ts'
import { forwardEvents } from './forward-events.ts'
import { PageTheme } from './page-theme.ts'
import { checkDpr, Resolution } from './resolution.ts'
import { watchBox } from './watch-box.ts'
import { windowOf } from './window-of.ts'

/** A viewport in a page: the div of a `<Canvas>` or a `<View>`, and the backend that draws in it. */
export class Box {
  readonly viewport: Viewport
  readonly stats: Stats = { frames: 0, meshes: 0, triangles: 0, ordering: 'exact' }
  settings: BoxSettings = {}
  /** The name of the backend at work. */
  backend = ''
  /** Called after each picture, until it is cleared. */
  onDrawn: (() => void) | null = null
  /** Whether the output is blank, or of another size than the box. */
  stale = false
  /** Whether `time` is set, so that the picture is for keeps. */
  private still = false
  private onScreen = false
  private chosen: Backend | null = null
  private renderer: Renderer | null = null
  private resolution = new Resolution()
  private stops: (() => void)[] = []
  private readonly wake: (repaint?: boolean) => void

  /** `wake` asks for a frame, and with `repaint` for a picture even where frames are made by hand. */
  constructor(viewport: Viewport, wake: (repaint?: boolean) => void) {
    this.viewport = viewport
    this.wake = wake
  }

  /** Starts to follow the div. `configure` then starts the backend. */
  open(element: HTMLElement): void {
    const { viewport, wake } = this
    viewport.element = element
    const theme = new PageTheme(element, (theme) => {
      viewport.options.theme = theme
      wake()
    })
    const pointer = followPointer(viewport, element, () => this.isVisible())
    this.stops = [
      () => theme.dispose(),
      forwardEvents(viewport, element),
      pointer.stop,
      watchBox(element, {
        onResize: (width, height) => {
          const { size } = viewport
          viewport.resize(width, height)
          theme.check()
          if (size !== viewport.size) this.spoil()
          pointer.relocate()
        },
        onScreen: (onScreen) => {
          if (this.onScreen === onScreen) return
          this.onScreen = onScreen
          wake()
          pointer.relocate()
        },
        onDisplayChange: () => wake(),
      }),
    ]
    viewport.root.publish()
  }

  /** Releases every listener, observer and backend resource. */
  close(): void {
    for (const stop of this.stops.splice(0)) stop()
    this.renderer?.dispose()
    this.renderer = this.chosen = null
  }

  configure(settings: BoxSettings, still: boolean): void {
    const { viewport } = this
    const { options, element } = viewport
    const { background, camera, pixelScale, ordering = 'auto', ascii, dpr } = settings
    if (dpr != null) checkDpr('Canvas', 'dpr', dpr)
    if (background != null) color('Canvas', 'background', background)
    const wanted = {
      background,
      camera,
      pixelScale,
      ascii,
      ordering: still && ordering === 'auto' ? 'exact' : ordering,
    }
    let changed = still !== this.still || !sameValue(dpr, this.settings.dpr)
    for (const [name, value] of Object.entries(wanted)) {
      if (sameValue(value, options[name as keyof typeof wanted])) continue
      Object.assign(options, { [name]: value })
      changed = true
    }
    this.settings = settings
    this.still = still
    viewport.dispatcher.setOnMissed(settings.onPointerMissed)
    const backend = chooseBackend(settings.backend)
    if (element && backend !== this.chosen) this.startBackend(backend, element)
    else if (!changed) return
    viewport.look()
    this.wake()
  }

  /** A still is drawn offscreen too, for the sake of full-page screenshots and printing. */
  isVisible(): boolean {
    const { size, element } = this.viewport
    return hasArea(size) && (this.onScreen || this.still) && !element?.ownerDocument.hidden
  }

  /** `late` is as `LoopHost.draw` gets it. */
  draw(late: number): void {
    const { viewport } = this
    if (!viewport.element) return
    this.resolution.observe(late)
    const { devicePixelRatio = 1 } = windowOf(viewport.element)
    // A still stays on screen, so it gets every pixel.
    const still = this.still || viewport.root.reducedMotion
    viewport.options.pixelRatio = this.resolution.ratio(this.settings.dpr, devicePixelRatio, viewport.size, still)
    viewport.update(this.render)
    this.stale = false
  }

  private spoil(): void {
    this.stale = true
    this.wake()
  }

  private readonly render = (): void => {
    const { renderer, stats, viewport } = this
    if (!renderer?.render(viewport.root.scene, viewport.options)) return
    const { frames } = stats
    Object.assign(stats, renderer.stats).frames = frames + 1
    this.onDrawn?.()
  }

  private startBackend(backend: Backend, container: HTMLElement): void {
    this.renderer?.dispose()
    this.renderer = null
    this.chosen = backend
    this.stale = true
    this.resolution = new Resolution()
    this.renderer = new Renderer({
      backend,
      fallback: canvasBackend,
      container,
      frame: this.viewport.frame,
      onInvalidate: () => this.wake(true),
      onOutput: (output, working) => {
        // The div carries the label, if there is one.
        output.setAttribute('aria-hidden', 'true')
        this.backend = working.name
        if (working === backend) return
        this.stale = true
        this.settings.onFallback?.(backend.name)
      },
    })
  }
}
