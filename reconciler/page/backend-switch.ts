import type { Backend } from '../../src/backends/backend.ts'
import { Renderer } from '../../src/backends/renderer.ts'
import type { Frame } from '../../src/pipeline/frame.ts'
import { bundled, type Feature } from '../features/feature.ts'
import type { BackendName, Features } from '../features/features.ts'

export interface BackendSwitchOptions {
  container: HTMLElement
  frame: Frame
  backends: Features['backends']
  need<Value>(feature: Feature<Value>, run: (value: Value) => void): void
  /** A backend is at work, and has drawn nothing yet. `failed` is the one that it stands in for, if any. */
  onStart(working: Backend, failed: Backend | null): void
  /** The output must be drawn again. */
  onInvalidate(): void
}

/** Holds the place of Canvas 2D while that is fetched. It is never asked to draw. */
const PLACEHOLDER: Backend = {
  name: '',
  create: ({ document }) => ({ element: document.createElement('div'), draw() {}, dispose() {} }),
}

/** Keeps the chosen backend at work in an element, or else Canvas 2D. While one is fetched, the last goes on drawing. */
export class BackendSwitch {
  private readonly options: BackendSwitchOptions
  private choice: BackendName | Backend | null = null
  private current: Renderer | null = null

  constructor(options: BackendSwitchOptions) {
    this.options = options
  }

  /** `null` while there is nothing to draw with. */
  get renderer(): Renderer | null {
    return this.current?.backend === PLACEHOLDER ? null : this.current
  }

  choose(choice: BackendName | Backend): void {
    if (choice === this.choice) return
    const { need, backends } = this.options
    this.choice = choice
    const feature = typeof choice === 'string' ? backends[choice] : bundled(choice)
    need(feature, (backend) => this.startWhenWhole(backend, choice))
  }

  dispose(): void {
    this.current?.dispose()
    this.current = this.choice = null
  }

  /** A backend that replaces a picture must be able to draw at once, whatever the scene. */
  private startWhenWhole(backend: Backend, choice: BackendName | Backend): void {
    if (this.choice !== choice) return
    const missing = this.current && backend.kits?.find((kit) => !kit.value)
    if (missing) this.options.need(missing, () => this.startWhenWhole(backend, choice))
    else this.start(backend, backend)
  }

  private start(backend: Backend, wanted: Backend): void {
    const { container, frame, backends, need, onStart, onInvalidate } = this.options
    this.current?.dispose()
    // Should the new one throw, the old must not be disposed of twice.
    this.current = null
    const renderer: Renderer = new Renderer({
      backend,
      get fallback() {
        return backends.canvas.value ?? PLACEHOLDER
      },
      container,
      frame,
      onInvalidate,
      onOutput: (output, working) => {
        // The div carries the label, if there is one.
        output.setAttribute('aria-hidden', 'true')
        if (working !== PLACEHOLDER) return onStart(working, working === wanted ? null : wanted)
        need(backends.canvas, (canvas) => this.current === renderer && this.start(canvas, wanted))
      },
    })
    this.current = renderer
    onInvalidate()
  }
}
