import type { Frame } from '../../pipeline/frame.ts'
import type { BackendHost, BackendSettings, Kit } from '../backend.ts'
import { DeviceFailure } from './gpu/device-failure.ts'
import { MissingKit } from './kits/kits.ts'
import type { Painter } from './painter.ts'

/** Milliseconds between looks at programs that are linking. */
const RETRY = 16
/** GLSL that is new in each frame would never be ready, so only this many frames in a row may wait for new programs. */
const MOST_RESTARTS = 3

/**
 * Draws the whole of a frame or none of it: puts it off while its code is fetched or its programs link, and gives up if the
 * device cannot draw it.
 */
export class Attempt {
  private readonly host: BackendHost
  private restarts = 0
  private fetching = false
  /** Why a kit did not come. The next frame throws it. */
  private failure: Error | null = null
  private timer: ReturnType<typeof setTimeout> | undefined

  constructor(host: BackendHost) {
    this.host = host
  }

  /** Plans a frame, and calls `paint` unless it is put off. Returns whether the frame was drawn. */
  run(painter: Painter, frame: Frame, { mayWait }: BackendSettings, paint: (frame: Frame) => void): boolean {
    const { device } = painter
    const { links } = device
    this.cancel()
    if (this.failure) throw this.failure
    if (!this.plan(painter, frame)) return false
    if (device.links > links) this.restarts++
    if (painter.linking && mayWait && this.restarts <= MOST_RESTARTS) {
      this.timer = setTimeout(() => this.host.invalidate(), RETRY)
      return false
    }
    this.restarts = 0
    return this.finish(frame, paint)
  }

  /** Draws a frame that has been run before, at once. If that was put off, the host is still asked for another. */
  repeat(painter: Painter, frame: Frame, paint: (frame: Frame) => void): void {
    if (this.plan(painter, frame)) this.finish(frame, paint)
  }

  cancel(): void {
    clearTimeout(this.timer)
  }

  /** Returns false if the frame lacks a kit. The host is asked for another when that has come, or has failed to. */
  private plan(painter: Painter, frame: Frame): boolean {
    try {
      painter.plan(frame)
      return true
    } catch (error) {
      if (!(error instanceof MissingKit)) throw error
      if (!this.fetching) void this.fetch(error.kit)
      return false
    }
  }

  private async fetch(kit: Kit<unknown>): Promise<void> {
    this.fetching = true
    await kit.load().catch((error: Error) => (this.failure = error))
    this.fetching = false
    this.host.invalidate()
  }

  private finish(frame: Frame, paint: (frame: Frame) => void): boolean {
    try {
      paint(frame)
      return true
    } catch (error) {
      if (!(error instanceof DeviceFailure)) throw error
      this.host.fail(error.message)
      return false
    }
  }
}
