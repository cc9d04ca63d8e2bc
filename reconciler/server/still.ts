import type { ReactNode } from 'react'
import { finite, positive } from '../../src/errors/checks.ts'
import type { FrameOptions } from '../../src/pipeline/frame.ts'
import { getReconciler } from '../host/reconciler.ts'
import { Root } from '../root.ts'
import type { ShellOptions } from '../scene-shell.ts'

export interface StillOptions extends Omit<FrameOptions, 'theme'>, Pick<ShellOptions, 'material'> {
  /** Seconds. Frame callbacks run once, with this as both the time and the delta. Default: 0. */
  time?: number
}

/** A scene mounted with no page and no loop. Its owner unmounts `root`. */
export class Still {
  readonly root: Root
  private readonly time: number

  constructor(element: ReactNode, { material, ...options }: StillOptions, primary?: boolean) {
    // A renderer cannot start a second render in the middle of one, as when a scene's effect asks for a still.
    const root = (this.root = new Root({ primary: primary || getReconciler().isAlreadyRendering() }))
    this.time = finite('Canvas', 'time', options.time ?? 0)
    Object.assign(root.viewport.options, options)
    root.viewport.resize(positive('Canvas', 'width', options.width), positive('Canvas', 'height', options.height))
    root.step(0, this.time)
    root.render(element, { material })
  }

  /** Runs the frame callbacks and commits what they set. Returns false if the scene is suspended as a whole. */
  pose(): boolean {
    const { root, time } = this
    if (!root.suspended) root.flush(() => root.step(time, time))
    return !root.suspended
  }
}
