import type { FrameCallback, FrameState } from './frame-state.ts'

export interface FrameCallbackOptions {
  /** Whether the callback keeps the loop running. If not, it runs in the frames that happen anyway. Default: true. */
  continuous?: boolean
  /** Lower runs earlier; equals run in the order of mounting. Default: 0. */
  order?: number
}

interface Entry extends Required<FrameCallbackOptions> {
  latest: { readonly current: FrameCallback }
}

/** The `useFrame` callbacks of one scene. */
export class FrameCallbacks {
  private readonly all = new Set<Entry>()
  /** How many of them keep the loop running. */
  continuous = 0
  /** Sorted when next needed, so that mounting thousands costs one sort. */
  private sorted: Entry[] | null = null

  /** Returns the function that removes the callback. */
  add(entry: Entry): () => void {
    this.all.add(entry)
    this.changed(Number(entry.continuous))
    return () => {
      if (this.all.delete(entry)) this.changed(-Number(entry.continuous))
    }
  }

  run(state: FrameState, delta: number): void {
    const entries = (this.sorted ??= [...this.all].sort((a, b) => a.order - b.order))
    for (let i = 0; i < entries.length; i++) {
      // A callback may unmount a later one.
      if (this.sorted === entries || this.all.has(entries[i])) entries[i].latest.current(state, delta)
    }
  }

  private changed(continuous: number): void {
    this.continuous += continuous
    this.sorted = null
  }
}
