import { ConcurrentRoot, type FiberRoot, type Reconciler } from '#reconciler'
import { createElement, type ReactNode } from 'react'
import type { Scene } from '../src/scene/scene.ts'
import { Signal } from '../src/scene/signal.ts'
import { Handlers } from './events/handlers.ts'
import { FrameCallbacks } from './frame-callbacks.ts'
import type { Clock, FrameState } from './frame-state.ts'
import { NO_PROPS } from './host/apply-props.ts'
import type { ChooseStore } from './host/choose-store.ts'
import type { Container } from './host/host-config.ts'
import { Instance } from './host/instance.ts'
import { BLOCKING_LANES, SYNC_LANE, urgently } from './host/priority.ts'
import { getReconciler } from './host/reconciler.ts'
import { createLiveView } from './live-view.ts'
import type { Overlays } from './page/overlays.ts'
import { createShell, type ShellOptions } from './scene-shell.ts'
import { TransitionGate } from './transition-gate.ts'
import { Viewport } from './viewport.ts'

export interface SceneRootOptions {
  /** Gets what no boundary in the scene catches, which has unmounted it. Default: `render` or `flush` throws it. */
  onError?(error: unknown): void
  /** Whether to check components as `<StrictMode>` does. Default: false. */
  strict?: boolean
  /** See `getReconciler`. Default: false. */
  primary?: boolean
  /** Default: stores are used as in a page. */
  chooseStore?: ChooseStore
}

/** A scene with its React tree, clock and frame callbacks. It needs no DOM, and draws nothing by itself. */
export class SceneRoot implements Container {
  readonly scene: Scene
  readonly handlers = new Handlers()
  /** The viewport that `state` describes. */
  readonly viewport: Viewport
  /** Only a root in a page has them. */
  readonly overlays: Overlays | null = null
  readonly instance: Instance
  readonly frameCallbacks = new FrameCallbacks()
  /** Emitted by `invalidate`: a frame is wanted. */
  readonly invalidated = new Signal()
  /** Emitted by each commit, before its layout effects. */
  readonly committed = new Signal()
  /** Emitted when the state's size, camera, element or `reducedMotion` changes. */
  readonly stateChanged = new Signal()
  readonly state: FrameState
  /** `state` under a new identity at each such change, as is its view, so that what is memoised on either is worked out again. */
  published: FrameState
  readonly fiberRoot: FiberRoot
  readonly chooseStore: ChooseStore | undefined
  /** Set by an owner that React renders: whether it has updates of its own, in these lanes, that must go first. */
  waitsFor: ((lanes: number) => boolean) | null = null
  time = 0
  reducedMotion = false
  hasHadCamera = false
  /** Whether the scene waits for something, with no `<Suspense>` of its own around it. */
  suspended = false
  fetching: Promise<void> | null = null
  /** Whether the frame callbacks are running now. */
  stepping = false
  /** Whether they have ever run. */
  hasStepped = false
  /** Whether a frame has been asked for since they last ran. */
  behind = true

  private transitions = 0
  private tree: ReactNode = null
  private hasNewTree = false
  private readonly view: FrameState['view']
  private readonly reconciler: Reconciler
  private readonly errors: unknown[] = []

  constructor({ onError, strict = false, primary, chooseStore }: SceneRootOptions = {}, viewport = new Viewport()) {
    const { invalidate } = this
    const scene = (this.scene = viewport.scene)
    this.viewport = viewport
    this.instance = new Instance('Canvas', 'node', scene, NO_PROPS, this)
    viewport.updated.subscribe(() => this.publish())
    viewport.resized.subscribe(() => {
      this.publish()
      invalidate()
    })
    this.chooseStore = chooseStore
    const { size, pointer } = viewport
    this.published = this.state = {
      time: 0,
      clock: 'running',
      size,
      pointer,
      camera: viewport.frame.view.camera,
      scene,
      view: (this.view = createLiveView(viewport)),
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

  readonly invalidate = (): void => {
    this.behind = true
    this.invalidated.emit()
  }

  /** Commits `children` at once, with their effects, or joins them to a transition that is under way. */
  render(children: ReactNode, options: ShellOptions = {}): void {
    const gate = { transitions: this.transitions, open: options.hidden, onRestart: this.hurry }
    this.commit(createElement(TransitionGate, gate, createShell(this, children, options)))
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
    this.commit(null)
    this.reconciler.forgetRoot(this.fiberRoot)
  }

  private commit(tree: ReactNode): void {
    const { hasNewTree } = this
    this.tree = tree
    this.hasNewTree = true
    try {
      this.flush(() => this.reconciler.updateContainerSync(tree, this.fiberRoot))
    } finally {
      this.hasNewTree = hasNewTree
    }
  }

  mustWait(): boolean {
    const pending = this.fiberRoot.pendingLanes & BLOCKING_LANES
    if (!pending || this.hasNewTree) return false
    return this.waitsFor?.(pending & SYNC_LANE || BLOCKING_LANES) ?? false
  }

  /** Runs `work`, then commits every state update that is not a transition, and those that their effects make. */
  flush(work?: () => void): void {
    const { reconciler, fiberRoot } = this
    urgently(() => {
      work?.()
      if (reconciler.isAlreadyRendering()) return
      // A synchronous update takes the less urgent ones with it.
      if (!this.hasNewTree && fiberRoot.pendingLanes & BLOCKING_LANES)
        reconciler.updateContainerSync(this.tree, fiberRoot)
      do reconciler.flushSyncWork()
      while (reconciler.flushPassiveEffects())
    })
    if (this.errors.length) throw this.errors.splice(0)[0]
  }

  /** Moves the clock by `delta` seconds, or to exactly `time`, and runs the frame callbacks. */
  step(delta: number, time = this.time + delta, clock = this.state.clock): void {
    const state: { time: number; clock: Clock } = this.state
    state.time = this.time = time
    state.clock = clock
    this.stepping = true
    try {
      this.frameCallbacks.run(this.state, delta)
    } finally {
      this.stepping = false
    }
    this.hasStepped = true
    this.behind = false
  }

  /** Whether the scene is in no state to be drawn, so that the last picture must stay. */
  isWaiting(): boolean {
    return this.suspended || this.fetching !== null
  }

  /** Brings the slow-moving part of `state` up to date, and tells `useScene` if it changed. */
  publish(): void {
    const { state, reducedMotion } = this
    const { size, element, frame } = this.viewport
    const { camera } = frame.view
    const sameViewport = state.size === size && state.element === element
    if (sameViewport && state.camera === camera && state.reducedMotion === reducedMotion) return
    Object.assign(state, { size, element, camera, reducedMotion, view: new Proxy(this.view, {}) })
    this.published = new Proxy(state, {})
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
