/** A scene's `changes`, as far as the things that it shows need to know it. */
export interface Watcher {
  readonly listeners: ReadonlySet<unknown>
  emit(): void
}

/** The watchers of something that several scenes may show, with `watcher` among them if anyone hears it. */
export function withWatcher(watchers: Watcher[] | null, watcher: Watcher): Watcher[] | null {
  if (watchers?.[0] === watcher || !watcher.listeners.size || watchers?.includes(watcher)) return watchers
  // Dropping watchers that nobody hears keeps a long-lived object from collecting unmounted scenes.
  return [watcher, ...(watchers ?? []).filter(({ listeners }) => listeners.size)]
}
