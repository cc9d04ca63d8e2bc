import type { Stats } from '../../src/backends/renderer.ts'
import { nonNegative } from '../../src/errors/checks.ts'
import type { Scene } from '../../src/scene/scene.ts'
import { catchUp } from '../export/catch-up.ts'
import type { BlobExportOptions } from '../export/export-blob.ts'
import type { TextExportOptions } from '../export/export-text.ts'
import type { ExportOptions } from '../export/plan-export.ts'
import type { Feature } from '../features/feature.ts'
import type { PageRoot } from '../page/page-root.ts'
import type { PageViewport } from '../page/page-viewport.ts'
import { settle } from '../settle.ts'
import type { Viewport } from '../viewport.ts'

/** What a ref to `<Canvas>` or `<View>` holds. `Text` is a string, and in `lambent/lite` a promise of one. */
export interface CanvasHandle<Text = string> {
  /** The div. The backend's element is its child. */
  readonly element: HTMLElement
  /** The root node. */
  readonly scene: Scene
  /** The name of the backend at work: `canvas` after a fallback. */
  readonly backend: string
  /** Counts of what has been drawn, kept up to date. */
  readonly stats: Readonly<Stats>
  /** Asks for a frame. */
  invalidate(): void
  /** Moves the clock, runs the frame callbacks once, and draws at once. */
  advance(seconds: number): void
  /** The scene as it is now, as a standalone SVG document. */
  toSVG(options?: ExportOptions): Text
  /** The scene as it is now, as plain text. */
  toText(options?: TextExportOptions): Text
  /** The scene as it is now, as an image file. */
  toBlob(options?: BlobExportOptions): Promise<Blob>
}

export type AnyHandle = CanvasHandle<string | Promise<string>>

/** What lies behind each handle, so that a `<View>` can join its scene and give a handle of the same kind. */
export const behindHandles = /* @__PURE__ */ new WeakMap<AnyHandle, { root: PageRoot; promises: boolean }>()

type Export<Options, Result> = (viewport: Viewport, time: number, options?: Options) => Result

/** With `promises`, every export returns a promise, whether or not its code has to be fetched. */
export function createHandle(root: PageRoot, viewport: PageViewport, promises: boolean): AnyHandle {
  const { scene, invalidate, features } = root

  function now<Options, Result>(draw: Export<Options, Result>, options?: Options): Result {
    return catchUp(root, viewport, root.settings, () => draw(viewport, root.time, options))
  }

  async function whenFetched<Options, Result>(feature: Feature<Export<Options, Result>>, options?: Options) {
    const { fetching } = root
    const draw = feature.value ?? (await feature.load())
    if (fetching ?? root.fetching) await features.triangulation.load().then(() => settle(root))
    return now(draw, options)
  }

  const text = <Options>(feature: Feature<Export<Options, string>>, options?: Options) =>
    feature.value && !promises ? now(feature.value, options) : whenFetched(feature, options)

  const handle: AnyHandle = {
    get element() {
      return viewport.element as HTMLElement
    },
    get backend() {
      return viewport.backend
    },
    scene,
    stats: viewport.stats,
    invalidate,
    advance(seconds) {
      nonNegative('Canvas', 'advance', seconds)
      root.flush()
      root.loop.advance(seconds)
    },
    toSVG: (options) => text(features.svgExport, options),
    toText: (options) => text(features.textExport, options),
    toBlob: async (options) => whenFetched(features.blobExport, options),
  }
  behindHandles.set(handle, { root, promises })
  return handle
}
