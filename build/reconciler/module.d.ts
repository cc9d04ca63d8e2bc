// The types of `#reconciler`, which generate.mjs makes from the installed react-reconciler.
import type { ErrorInfo, ReactNode } from 'react'

/** React's host config, plus the members that our build adds. */
export interface HostConfig {
  /** What React reconciles under a host element, in place of `props.children`. */
  getChildren(type: string, props: never): ReactNode
  /** Whether React should leave a root's updates for now. Its next update makes React ask again. */
  mustWait(container: never): boolean
}

/** React's handle on a mounted tree. */
export interface FiberRoot {
  readonly containerInfo: unknown
  /** A bit for each kind of update that waits. */
  readonly pendingLanes: number
  /** Those that React renders without yielding. */
  expiredLanes: number
}

type ErrorHandler = (error: unknown, info: ErrorInfo) => void
type Update = (element: ReactNode, root: FiberRoot, parent?: null, onCommit?: (() => void) | null) => number

export interface Reconciler {
  createContainer(
    container: unknown,
    tag: typeof ConcurrentRoot,
    hydrationCallbacks: null,
    isStrictMode: boolean,
    concurrentUpdatesByDefault: null,
    identifierPrefix: string,
    onUncaughtError: ErrorHandler,
    onCaughtError: ErrorHandler,
    onRecoverableError: ErrorHandler,
    onDefaultTransitionIndicator: (() => void) | null,
  ): FiberRoot
  updateContainer: Update
  updateContainerSync: Update
  /** Added by our build: lets go of a root that has been unmounted. */
  forgetRoot(root: FiberRoot): void
  flushSyncWork(): boolean
  flushSyncFromReconciler<Result>(work?: () => Result): Result
  flushPassiveEffects(): boolean
  batchedUpdates<Result>(work: () => Result): Result
  discreteUpdates<Result>(work: () => Result): Result
  isAlreadyRendering(): boolean
  injectIntoDevTools(): boolean
  defaultOnUncaughtError: ErrorHandler
  defaultOnCaughtError: ErrorHandler
  defaultOnRecoverableError: ErrorHandler
}

export default function createReconciler(config: HostConfig | (HostConfig & Record<string, unknown>)): Reconciler

export const ConcurrentRoot: 1
export const NoEventPriority: number
export const DiscreteEventPriority: number
export const ContinuousEventPriority: number
export const DefaultEventPriority: number
