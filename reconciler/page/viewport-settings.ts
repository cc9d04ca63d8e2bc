import type { AsciiOptions } from '../../src/backends/ascii/options.ts'
import type { Backend } from '../../src/backends/backend.ts'
import type { Color } from '../../src/color/color.ts'
import type { Ordering } from '../../src/pipeline/frame.ts'
import type { CameraNode } from '../../src/scene/camera-node.ts'
import type { EventProps } from '../events/types.ts'
import type { BackendName } from '../features/features.ts'

/** How one viewport draws the scene. */
export interface ViewportSettings {
  /** What draws. Changing it keeps the scene and all React state. Default: `webgl`. */
  backend?: BackendName | Backend
  /** The colour behind the scene. Default: transparent. */
  background?: Color
  /** The name of a `<camera>` in the scene, or a camera node. Default: the last active camera, or the default one. */
  camera?: string | CameraNode
  /** Device pixels to a CSS pixel: exactly this, or the display's within `[min, max]`. Default: the display's, up to 2. */
  dpr?: number | readonly [min: number, max: number]
  /** CSS pixels to one chunky pixel. Above 1 it overrides `dpr` and turns antialiasing off. Default: 1. */
  pixelScale?: number
  /** How Canvas 2D and SVG resolve overlap. `auto` is `exact` in stills, and within a budget in motion. Default: `auto`. */
  ordering?: Ordering
  /** Options for the `ascii` backend and for `toText()`. Default: none. */
  ascii?: AsciiOptions
  /** Called when Canvas 2D takes over because the backend, which is named, is missing or has failed. Default: none. */
  onFallback?(failed: string): void
  /** Called for a click that hits no mesh with a handler. Default: none. */
  onPointerMissed?: EventProps['onPointerMissed']
}
