import { ConcurrentRoot, type FiberRoot, type Reconciler } from '#reconciler'
import { createElement, type ReactNode } from 'react'
import { Scene } from '../src/scene/scene.ts'
import { Signal } from '../src/scene/signal.ts'
import { Handlers } from './events/handlers.ts'
import { FrameCallbacks } from './frame-callbacks.ts'
import type { FrameState } from './frame-state.ts'
import { NO_PROPS } from './host/apply-props.ts'
import type { Container } from './host/host-config.ts'
import { Instance } from './host/instance.ts'
import { urgently } from './host/priority.ts'
import { getReconciler } from './host/reconciler.ts'
import { createShell, type ShellOptions } from './scene-shell.ts'
import { TransitionGate } from './transition-gate.ts'
import { Viewport } from './viewport.ts'

export interface RootOptions {
  /** Gets what no boundary in the scene catches, which has unmounted it. Default: `render` or `flush` throws it. */
  onError?(error: unknown): void
  /** Whether to check components as `<StrictMode>` does. Default: false. */
  strict?: boolean
  /** See `getReconciler`. Default: false. */
  primary?: boolean
}

/** A scene with its React tree, clock and frame callbacks. It needs no DOM, and draws nothing by itself. */
export class Root implements Container {
  readonly scene = new Scene()
  readonly handlers = new Handlers()
  /** The box that `state` describes. */
  readonly viewport: Viewport = new Viewport(this)
  readonly instance = new Instance('Canvas', 'node', this.scene, NO_PROPS, this.handlers)
  readonly frameCallbacks = new FrameCallbacks()
  /** Emitted by `invalidate`: a frame is wanted. */
  readonly invalidated = new Signal()
  /** Emitted by each commit, before its layout effects. */
  readonly committed = new Signal()
  /** Emitted when the state's size, camera, element or `reducedMotion` changes; `stateVersion` has risen by then. */
  readonly stateChanged = new Signal()
  readonly state: FrameState
  readonly fiberRoot: FiberRoot
  stateVersion = 0
  time = 0
  reducedMotion = false
  hasHadCamera = false
  /** Whether the scene waits for something, with no `<Suspense>` of its own around it. */
  suspended = false

  private transitions = 0
  private readonly reconciler: Reconciler
  private readonly errors: unknown[] = []

  constructor({ onError, strict = false, primary }: RootOptions = {}) {
    const { scene, viewport, invalidate } = this
    const { view } = viewport.frame
    const { size, pointer } = viewport
    this.state = {
      time: 0,
      size,
      pointer,
      camera: view.camera,
      scene,
      view,
      element: null,
      reducedMotion: false,
      invalidate,
    }
    const reconciler = (this.reconciler = getReconciler(primary))
    const onUncaught = (error: unknown) => (onError ? onError(error) : this.errors.push(error))
    const { defaultOnCaughtError: onCaught, defaultOnRecoverableError: onRecovered } = reconciler
    this.fiberRoot = reconciler.createContainer(
      this,
      ConcurrentRoot,
      null,
      strict,
      null,
      'lambent',
      onUncaught,
      onCaught,
      onRecovered,
      () => {},
    )
  }

  readonly invalidate = (): void => this.invalidated.emit()

  /** Commits `children` at once, with their effects, or joins them to a transition that is under way. */
  render(children: ReactNode, options: ShellOptions = {}): void {
    const gate = { transitions: this.transitions, open: options.hidden, onRestart: this.hurry }
    const tree = createElement(TransitionGate, gate, createShell(this, children, options))
    this.flush(() => this.reconciler.updateContainerSync(tree, this.fiberRoot))
  }

  /** Renders `children` in the background, and keeps the present scene for as long as they suspend. */
  renderInTransition(children: ReactNode, options: ShellOptions): void {
    this.transitions++
    this.render(children, options)
  }

  /** A page that renders in every frame would restart a slow background render for ever, so the next try is not sliced. */
  private readonly hurry = (): void => {
    this.fiberRoot.expiredLanes |= this.fiberRoot.pendingLanes
  }

  /** Ends every effect and empties the scene. */
  unmount(): void {
    this.flush(() => this.reconciler.updateContainerSync(null, this.fiberRoot))
  }

  /** Runs `work`, then commits the state updates that it made, and those that their effects make. */
  flush(work?: () => void): void {
    const { reconciler } = this
    urgently(() => {
      work?.()
      if (reconciler.isAlreadyRendering()) return
      do reconciler.flushSyncWork()
      while (reconciler.flushPassiveEffects())
    })
    if (this.errors.length) throw this.errors.splice(0)[0]
  }

  /** Moves the clock by `delta` seconds, or to exactly `time`, and runs the frame callbacks. */
  step(delta: number, time = this.time + delta): void {
    ;(this.state as { time: number }).time = this.time = time
    this.frameCallbacks.run(this.state, delta)
  }

  /** Brings the slow-moving part of `state` up to date, and tells `useScene` if it changed. */
  publish(): void {
    const { state, reducedMotion } = this
    const { size, element } = this.viewport
    const { camera } = state.view
    const sameBox = state.size === size && state.element === element
    if (sameBox && state.camera === camera && state.reducedMotion === reducedMotion) return
    Object.assign(state, { size, element, camera, reducedMotion })
    this.stateVersion++
    this.stateChanged.emit()
  }

  onCommit(pictureChanged: boolean, cameraChanged: boolean): void {
    if (cameraChanged) {
      this.viewport.look()
      this.publish()
    }
    if (pictureChanged) this.invalidate()
    this.committed.emit()
  }
}
