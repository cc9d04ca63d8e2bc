import { boolean, finite, oneOf, positive } from '../../src/errors/checks.ts'
import { listen } from '../events/listen.ts'
import { Loop, type LoopSettings } from '../loop.ts'
import { Root, type RootOptions } from '../root.ts'
import { Box } from './box.ts'
import { matchMediaAt, windowOf } from './window-of.ts'

export interface StageSettings extends LoopSettings {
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

/** A root in a page: its loop, and the boxes that show it. */
export class Stage {
  readonly root: Root
  readonly loop: Loop
  /** The `<Canvas>`'s own box. */
  readonly box: Box
  /** That box, and one for each `<View>`. */
  readonly boxes: Box[]
  settings: StageSettings = {}
  private page: Window | null = null
  private preference: MediaQueryList | undefined
  private stopListening = () => {}

  constructor(options: RootOptions & { onError(error: unknown): void }) {
    this.root = new Root(options)
    this.box = new Box(this.root.viewport, this.wake)
    const boxes = (this.boxes = [this.box])
    this.loop = new Loop(this.root, {
      request: (callback) => this.page?.requestAnimationFrame?.(callback),
      cancel: (request) => this.page?.cancelAnimationFrame?.(request as number),
      isVisible: () => boxes.some(isVisible),
      draw(late) {
        // With no box visible, the frame was asked for by hand.
        const all = !boxes.some(isVisible)
        for (let i = 0; i < boxes.length; i++) if (all || boxes[i].isVisible()) boxes[i].draw(late)
      },
      onError: options.onError,
    })
  }

  readonly wake = (repaint = false): void => {
    this.loop.wake(repaint)
    // A microtask follows the commit or the observer that is at work, and still precedes the paint.
    if (this.boxes.some(showsGap)) queueMicrotask(() => this.boxes.some(showsGap) && this.loop.redraw())
  }

  open(element: HTMLElement): void {
    this.page = windowOf(element)
    this.preference = matchMediaAt(element, '(prefers-reduced-motion: reduce)')
    this.stopListening = listen(this.preference, 'change', () => this.configure(this.settings))
    this.box.open(element)
    this.loop.start()
  }

  close(): void {
    this.loop.stop()
    this.stopListening()
    this.box.close()
  }

  configure(settings: StageSettings): void {
    const { root } = this
    const checked: Record<string, unknown> = {}
    for (const [prop, check] of Object.entries(CHECKS)) {
      const value = settings[prop as keyof StageSettings]
      if (value != null) checked[prop] = check('Canvas', prop, value)
    }
    this.settings = checked
    const reducedMotion = settings.reducedMotion ?? this.preference?.matches ?? false
    if (reducedMotion !== root.reducedMotion) {
      root.reducedMotion = reducedMotion
      root.publish()
      this.wake()
    }
    this.loop.configure(checked)
    for (const box of this.boxes) if (box !== this.box) box.configure(box.settings, this.isStill())
  }

  isStill(): boolean {
    return this.settings.time !== undefined
  }
}

const isVisible = (box: Box) => box.isVisible()
const showsGap = (box: Box) => box.stale && box.isVisible()
