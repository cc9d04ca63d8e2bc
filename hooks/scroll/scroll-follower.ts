import type { FrameState } from '../../reconciler/frame-state.ts'
import { windowOf } from '../../reconciler/page/dom/window-of.ts'
import { scrollProgress, type ScrollRange } from './scroll-progress.ts'

/** A smoothed value this near its goal has arrived: a tenth of a pixel in a thousand. */
const ARRIVED = 1e-4

interface Settings {
  element(): Element | null
  range: ScrollRange
  smoothing: number
}

/** Keeps `scroll.progress` up to date, and asks for frames while it changes. */
export class ScrollFollower {
  readonly scroll = { progress: 0 }
  private readonly state: FrameState
  private settings: Settings | null = null
  /** Unknown until the element has been laid out. */
  private goal: number | undefined
  private observed: Element | null = null
  private sizes: ResizeObserver | undefined

  constructor(state: FrameState) {
    this.state = state
  }

  start(settings: Settings): void {
    this.settings = settings
    this.observe(settings.element())
  }

  stop(): void {
    this.settings = null
    this.observe(null)
  }

  readonly measure = (): void => {
    const { settings, scroll } = this
    if (!settings) return
    const element = settings.element()
    const goal = element ? scrollProgress(element, settings.range) : undefined
    if (goal === undefined || goal === this.goal) return
    if (!settings.smoothing || this.goal === undefined) scroll.progress = goal
    this.goal = goal
    this.state.invalidate()
  }

  readonly step = ({ clock }: FrameState, delta: number): void => {
    const { settings, scroll } = this
    if (!settings) return
    // The ref of an element around the canvas is set only after the scene's effects have run.
    this.observe(settings.element())
    const { goal = scroll.progress } = this
    const eases = clock === 'running' && settings.smoothing > 0
    const left = eases ? (goal - scroll.progress) * Math.exp(-delta / settings.smoothing) : 0
    scroll.progress = Math.abs(left) < ARRIVED ? goal : goal - left
    if (scroll.progress !== goal) this.state.invalidate()
  }

  /** The page may grow above the element, and so move it, with no scrolling. */
  private observe(element: Element | null): void {
    if (element === this.observed) return
    this.observed = element
    this.sizes?.disconnect()
    if (!element) return
    const { ResizeObserver } = windowOf(element)
    this.sizes = ResizeObserver && new ResizeObserver(this.measure)
    this.sizes?.observe(element)
    this.sizes?.observe(element.ownerDocument.documentElement)
    this.measure()
  }
}
