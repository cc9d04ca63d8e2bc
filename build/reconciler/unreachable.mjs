// What a minifier cannot know about React's reconciler, but our host config settles. Each name must exist, or the build stops.

/** Variables that only ever hold one value, or whose other values change nothing. */
export const constants = {
  supportsMutation: 'true',
  supportsMicrotasks: 'true',
  supportsPersistence: 'false',
  supportsHydration: 'false',
  supportsResources: 'false',
  supportsSingletons: 'false',
  supportsTestSelectors: 'false',
  extraDevToolsConfig: 'null',

  // Nothing hydrates.
  isHydrating: 'false',
  hydrationErrors: 'null',
  retryDehydratedSuspenseBoundary: 'null',

  // No view transition starts.
  shouldStartViewTransition: 'false',
  viewTransitionMutationContext: 'false',
  viewTransitionContextChanged: 'false',
  inUpdateViewTransition: 'false',
  rootViewTransitionAffected: 'false',
  rootViewTransitionNameCanceled: 'false',
  appearingViewTransitions: 'null',
  pendingViewTransition: 'null',
  pendingViewTransitionEvents: 'null',
  pendingTransitionTypes: 'null',
  entangledTransitionTypes: 'null',

  // No element is a form.
  needsFormReset: 'false',
}

/** Functions that always give one answer, and need not be called for it. */
export const answers = {
  shouldSetTextContent: 'false',
  finalizeInitialChildren: 'false',
  shouldAttemptEagerTransition: 'false',
  prepareForCommit: 'null',
  waitForCommitToBeReady: 'null',
  createViewTransitionInstance: 'null',
  getViewTransitionName: 'null',
  getViewTransitionClassName: '"none"',
  popHydrationState: 'false',
  isFragmentInstanceParent: 'false',
}

/** Functions that are never reached, or that only call members of the host config that do nothing. */
export const idle = [
  'clearContainer',
  'detachDeletedInstance',
  'commitHostMount',

  'resetTextContent',
  'commitTextUpdate',
  'hideTextInstance',
  'unhideTextInstance',

  'updateDehydratedSuspenseComponent',
  'retryActivityComponentWithoutHydrating',
  'pushDehydratedActivitySuspenseHandler',
  'getBumpedLaneForHydration',
  'upgradeHydrationErrorsToRecoverable',
  'popTreeContext',
  'commitHydratedInstance',
  'registerSuspenseInstanceRetry',

  'preloadInstanceAndSuspendIfNeeded',
  'startSuspendingCommit',
  'accumulateSuspenseyCommitOnFiber',

  'queueTransitionTypes',
  'trackEnterViewTransitions',
  'applyViewTransitionToHostInstances',
  'addViewTransitionFinishedListener',
  'commitExitViewTransitions',
  'commitNestedViewTransitions',
  'restoreNestedViewTransitions',
  'restoreEnterOrExitViewTransitions',
  'restoreViewTransitionOnHostInstances',

  'updateFragmentInstanceFiber',
  'commitNewChildToFragmentInstances',
  'commitFragmentInstanceInsertionEffects',
  'commitFragmentInstanceDeletionEffects',
]

/** Fiber tags that no scene holds: dehydrated content, SuspenseList (in no stable React), hoistables and singletons. */
export const absentTags = [18, 19, 26, 27]
export const absentType = 'REACT_SUSPENSE_LIST_TYPE'

/** The mask of the lanes that may start a view transition. */
export const viewTransitionLanes = 335544064
