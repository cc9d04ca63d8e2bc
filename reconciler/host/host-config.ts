import { createContext } from 'react'
import { describeValue, LambentError } from '../../src/errors/lambent-error.ts'
import { applyProps, createInstance } from './apply-props.ts'
import { checkPlace } from './check-place.ts'
import type { ChooseStore } from './choose-store.ts'
import { insert, remove, setHidden, type Instance, type InstanceOwner, type Props } from './instance.ts'
import { getCurrentUpdatePriority, resolveUpdatePriority, setCurrentUpdatePriority } from './priority.ts'
import { getChildren } from './slots.ts'

/** What React mounts a scene in. */
export interface Container extends InstanceOwner {
  readonly instance: Instance
  hasHadCamera: boolean
  /** Set from when a shape turns out to need code that is not here, until that has come. */
  readonly fetching: Promise<void> | null
  /** Read by the patched reconciler. Default: a store is used as in a page. */
  readonly chooseStore?: ChooseStore
  mustWait(): boolean
  /** Called after a commit's writes and before its effects. */
  onCommit(pictureChanged: boolean, cameraChanged: boolean): void
}

/** The React that the bundled reconciler belongs to, and the newest that it is tested with. */
export const RECONCILER_REACT = '19.3.0'

const nothing = () => {}
const no = () => false
const none = () => null

/** Tells React how to build and change a scene. A primary renderer shares its context values with React DOM. */
export function createHostConfig(isPrimaryRenderer: boolean) {
  let pictureChanged = false
  let cameraChanged = false

  /** Wraps a change to the tree. Any node that comes or goes may have a camera somewhere inside it. */
  const restructuring =
    <Rest extends unknown[]>(change: (instance: Instance, ...rest: Rest) => void) =>
    (target: Instance | Container, ...rest: Rest) => {
      change('instance' in target ? target.instance : target, ...rest)
      pictureChanged = cameraChanged = true
    }
  const insertChild = restructuring(insert)
  const removeChild = restructuring(remove)

  return {
    rendererPackageName: 'lambent',
    // React DevTools reads this as the version of React.
    rendererVersion: RECONCILER_REACT,
    isPrimaryRenderer,
    warnsIfNotActing: false,
    supportsMutation: true,

    // The host context is the parent's type.
    getRootHostContext: () => 'Canvas',
    getChildHostContext: (_parentType: string, type: string) => type,
    getChildren,
    mustWait: (container: Container) => container.mustWait(),
    getPublicInstance: (instance: Instance) => instance.object,
    createInstance(type: string, props: Props, container: Container, parentType: string) {
      checkPlace(type, parentType)
      container.hasHadCamera ||= type === 'camera'
      const instance = createInstance(type, props, container)
      // Suspending keeps effects from seeing a shape that is still empty.
      if (container.fetching) throw container.fetching
      return instance
    },
    createTextInstance(text: string, _container: Container, parentType: string): never {
      throw new LambentError(
        `<${parentType}> cannot hold the text ${describeValue(text)}. Use <Text> or <Label>, or put it outside <Canvas>.`,
      )
    },
    shouldSetTextContent: no,
    finalizeInitialChildren: no,
    appendInitialChild: insert,

    appendChild: insertChild,
    appendChildToContainer: insertChild,
    insertBefore: insertChild,
    insertInContainerBefore: insertChild,
    removeChild,
    removeChildFromContainer: removeChild,
    hideInstance: restructuring((instance) => setHidden(instance, true)),
    unhideInstance: restructuring((instance) => setHidden(instance, false)),
    commitUpdate(instance: Instance, type: string, _previous: Props, props: Props) {
      if (!applyProps(instance, props)) return
      pictureChanged = true
      cameraChanged ||= type === 'camera'
    },
    prepareForCommit: none,
    resetAfterCommit(container: Container) {
      container.onCommit(pictureChanged, cameraChanged && container.hasHadCamera)
      pictureChanged = cameraChanged = false
    },
    clearContainer: nothing,
    detachDeletedInstance: nothing,
    preparePortalMount(): never {
      throw new LambentError('a scene cannot hold a portal. Render it outside <Canvas>.')
    },

    getCurrentUpdatePriority,
    setCurrentUpdatePriority,
    resolveUpdatePriority,
    shouldAttemptEagerTransition: no,
    supportsMicrotasks: true,
    scheduleMicrotask: queueMicrotask,
    // React's only use of this is to hold loaded content back for 300 ms, to steady a page's layout. A scene has none.
    scheduleTimeout: (work: () => void) => setTimeout(work),
    cancelTimeout: (timeout: number) => clearTimeout(timeout),
    noTimeout: -1,
    trackSchedulerEvent: nothing,
    resolveEventType: none,
    resolveEventTimeStamp: () => -1.1,
    requestPostPaintCallback: nothing,
    bindToConsole: (method: 'log', values: unknown[]) => console[method].bind(console, ...values),
    NotPendingTransition: null,
    HostTransitionContext: createContext(null),
    resetFormInstance: nothing,

    // No element loads anything, so no commit waits.
    maySuspendCommit: no,
    maySuspendCommitOnUpdate: no,
    maySuspendCommitInSyncRender: no,
    startSuspendingCommit: nothing,
    suspendOnActiveViewTransition: nothing,
    waitForCommitToBeReady: none,

    // <ViewTransition> and Fragment refs are accepted, and do nothing.
    startViewTransition(...given: (() => void)[]) {
      const [mutate, layout, , spawnedWork] = given.slice(3)
      mutate()
      layout()
      spawnedWork()
      return null
    },
    stopViewTransition: nothing,
    addViewTransitionFinishedListener: nothing,
    createViewTransitionInstance: none,
    applyViewTransitionName: nothing,
    restoreViewTransitionName: nothing,
    cancelViewTransitionName: nothing,
    cancelRootViewTransitionName: nothing,
    restoreRootViewTransitionName: nothing,
    measureInstance: none,
    wasInstanceInViewport: no,
    hasInstanceChanged: no,
    hasInstanceAffectedParent: no,
    createFragmentInstance: () => ({}),
    updateFragmentInstanceFiber: nothing,
    commitNewChildToFragmentInstance: nothing,
    deleteChildFromFragmentInstance: nothing,
  }
}
