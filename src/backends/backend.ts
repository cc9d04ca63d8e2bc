import type { Frame } from '../pipeline/frame.ts'
import type { AsciiOptions } from './ascii/options.ts'

/** A medium to draw in. Write one of these, and pass it as `backend`, to add your own. */
export interface Backend {
  readonly name: string
  /** Returns `null` if the medium is not available here, so that a fallback can take over. */
  create(host: BackendHost): Output | null
  /** Code that it fetches when a frame needs it. `<Canvas>` loads all of it before this backend replaces a picture. Default: none. */
  readonly kits?: readonly Kit<unknown>[]
}

/** Code that is either in the bundle, or fetched when it is first needed. */
export interface Kit<Value> {
  /** `undefined` until it has been fetched. */
  value: Value | undefined
  load(): Promise<Value>
}

/** One backend drawing one view. */
export interface Output {
  /** What shows the picture. The renderer attaches it, and sets its CSS width and height. */
  readonly element: HTMLElement | SVGElement
  /**
   * Called only for frames of some size. The frame is reused: keep nothing of it that you cannot check by its version.
   * Return `false` if it was not drawn, and call the host's `invalidate` once it can be, or its `fail`.
   */
  draw(frame: Frame, settings: BackendSettings): unknown
  /** How overlap was resolved in the last frame. Default: `exact`. */
  readonly ordering?: 'exact' | 'depth'
  /** Releases all that the output holds, listeners and GPU resources included. */
  dispose(): void
}

export interface BackendHost {
  readonly document: Document
  /** Asks to be drawn again although the scene is unchanged: a font has loaded, a context is back. */
  invalidate(): void
  /** Gives up for good, so that a fallback takes over. Without one, the error gives the reason. */
  fail(reason?: string): void
}

/** Options that only some backends read. A new `ascii` object means new values. */
export interface BackendSettings {
  /** For the `ascii` backend. */
  ascii?: AsciiOptions
  /**
   * Whether the frame may be put off while the backend gets ready, as when WebGL links programs, instead of making the page wait.
   * The last picture stays up, and the backend asks for another frame. Default: false, so it is drawn at once.
   */
  mayWait?: boolean
}
