import type { ReactNode } from 'react'
import { finite, positive } from '../../src/errors/checks.ts'
import type { FrameOptions } from '../../src/pipeline/frame.ts'
import { readableStore } from '../host/choose-store.ts'
import { getReconciler } from '../host/reconciler.ts'
import { SceneRoot, type SceneRootOptions } from '../scene-root.ts'
import type { ShellOptions } from '../scene-shell.ts'

export interface StillOptions extends Omit<FrameOptions, 'theme'>, Pick<ShellOptions, 'material'> {
  /** Seconds. Frame callbacks run once, with this as both the time and the delta. Default: 0. */
  time?: number
}

/** A scene mounted with no page and no loop, for one picture. Its owner unmounts it. */
export class StillRoot extends SceneRoot {
  constructor(
    element: ReactNode,
    { material, ...options }: StillOptions,
    { primary, chooseStore = readableStore }: SceneRootOptions = {},
  ) {
    // A renderer cannot start a second render in the middle of one, as when a scene's effect asks for a still.
    super({ chooseStore, primary: primary || getReconciler().isAlreadyRendering() })
    const time = finite('Canvas', 'time', options.time ?? 0)
    Object.assign(this.viewport.options, options)
    this.viewport.resize(positive('Canvas', 'width', options.width), positive('Canvas', 'height', options.height))
    this.step(0, time, 'fixed')
    this.render(element, { material })
  }

  /** Runs the frame callbacks and commits what they set. Returns false if the scene is suspended as a whole. */
  pose(): boolean {
    const { time } = this
    if (!this.suspended) this.flush(() => this.step(time, time))
    return !this.suspended
  }
}
