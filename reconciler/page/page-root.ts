import { boolean, finite, oneOf, positive } from '../../src/errors/checks.ts'
import { listen } from '../events/listen.ts'
import type { Feature } from '../features/feature.ts'
import type { Features } from '../features/features.ts'
import { keyboard } from '../features/keyboard.ts'
import { Loop, type LoopSettings } from '../loop.ts'
import { SceneRoot, type SceneRootOptions } from '../scene-root.ts'
import { matchMediaAt, windowOf } from './dom/window-of.ts'
import { Overlays } from './overlays.ts'
import { PageViewport, type ViewportHost } from './page-viewport.ts'

export interface PageRootSettings extends LoopSettings {
  /** Whether to stop the clock and show a still. Default: the user's `prefers-reduced-motion`. */
  reducedMotion?: boolean
}

const CHECKS = {
  frameloop: oneOf('auto', 'always', 'demand', 'never'),
  time: finite,
  fps: positive,
  paused: boolean,
  reducedMotion: boolean,
}

/** A scene in a page, with its loop and the viewports that show it. */
export class PageRoot extends SceneRoot implements ViewportHost {
  /** The `<Canvas>`'s own. */
  declare readonly viewport: PageViewport
  /** That one, and one for each `<View>`. */
  readonly viewports: PageViewport[]
  override readonly overlays = new Overlays()
  readonly features: Features
  readonly loop: Loop
  settings: PageRootSettings = {}
  private readonly onError: (error: unknown) => void
  private page: Window | null = null
  private preference: MediaQueryList | undefined
  private stopListening = () => {}

  constructor(features: Features, options: SceneRootOptions & { onError(error: unknown): void }) {
    super(options, new PageViewport())
    this.features = features
    this.onError = options.onError
    const viewports = (this.viewports = [this.viewport])
    this.loop = new Loop(this, {
      request: (callback) => this.page?.requestAnimationFrame?.(callback),
      cancel: (request) => this.page?.cancelAnimationFrame?.(request as number),
      isVisible: () => viewports.some(isVisible),
      draw(late, mayWait) {
        // With no viewport visible, the frame was asked for by hand.
        const all = !viewports.some(isVisible)
        for (let i = 0; i < viewports.length; i++) if (all || viewports[i].isVisible()) viewports[i].draw(late, mayWait)
      },
      onError: options.onError,
    })
    const stopWaiting = this.handlers.grown.subscribe(() => {
      if (!this.handlers.used.has('aria-label')) return
      stopWaiting()
      this.need(keyboard, (offerButtons) => offerButtons(this, this.overlays))
    })
  }

  wake(repaint = false): void {
    this.loop.wake(repaint)
    // A microtask follows the commit or the observer that is at work, and still precedes the paint.
    if (this.viewports.some(showsGap)) queueMicrotask(() => this.viewports.some(showsGap) && this.loop.redraw())
  }

  drawNow(): void {
    if (this.viewports.some(isVisible)) this.loop.redraw(this.settings.frameloop !== 'never')
  }

  need<Value>(feature: Feature<Value>, run: (value: Value) => void): void {
    if (feature.value) run(feature.value)
    else feature.load().then(run).catch(this.onError)
  }

  fetchTriangulation(then: () => void): void {
    this.fetching ??= new Promise((resolve) => this.need(this.features.triangulation, () => resolve()))
    this.fetching
      .then(() => {
        this.fetching = null
        then()
        this.invalidate()
      })
      .catch(this.onError)
  }

  open(element: HTMLElement): void {
    this.page = windowOf(element)
    this.preference = matchMediaAt(element, '(prefers-reduced-motion: reduce)')
    this.stopListening = listen(this.preference, 'change', () => this.configure(this.settings))
    this.viewport.open(element, this)
    this.publish()
    this.loop.start()
  }

  close(): void {
    this.loop.stop()
    this.stopListening()
    this.viewport.close()
  }

  configure(settings: PageRootSettings): void {
    const checked: Record<string, unknown> = {}
    for (const [prop, check] of Object.entries(CHECKS)) {
      const value = settings[prop as keyof PageRootSettings]
      if (value != null) checked[prop] = check('Canvas', prop, value)
    }
    this.settings = checked
    const reducedMotion = settings.reducedMotion ?? this.preference?.matches ?? false
    if (reducedMotion !== this.reducedMotion) {
      this.reducedMotion = reducedMotion
      this.publish()
      this.wake()
    }
    this.loop.configure(checked)
    for (const other of this.viewports) if (other !== this.viewport) other.configure(other.settings, this.isStill())
  }

  isStill(): boolean {
    return this.settings.time !== undefined
  }
}

const isVisible = (viewport: PageViewport) => viewport.isVisible()
const showsGap = (viewport: PageViewport) => viewport.stale && viewport.isVisible()
