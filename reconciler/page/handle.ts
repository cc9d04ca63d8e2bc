import type { Stats } from '../../src/backends/renderer.ts'
import { nonNegative } from '../../src/errors/checks.ts'
import type { Scene } from '../../src/scene/scene.ts'
import { exportSVG, exportText, type ExportOptions, type TextExportOptions } from '../exports.ts'
import type { Box } from './box.ts'
import { exportBlob, type BlobExportOptions } from './export-blob.ts'
import { createPoser, type Poser } from './poser.ts'
import type { Stage } from './stage.ts'

/** What a ref to `<Canvas>` or `<View>` holds. */
export interface CanvasHandle {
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
  toSVG(options?: ExportOptions): string
  /** The scene as it is now, as plain text. */
  toText(options?: TextExportOptions): string
  /** The scene as it is now, as an image file. */
  toBlob(options?: BlobExportOptions): Promise<Blob>
}

/** Lets a `<View>` find the scene behind a handle. */
export const stages = /* @__PURE__ */ new WeakMap<CanvasHandle, Stage>()

const posers = /* @__PURE__ */ new WeakMap<Stage, Poser>()

export function createHandle(stage: Stage, box: Box): CanvasHandle {
  const { scene, invalidate } = stage.root
  const poser = posers.get(stage) ?? createPoser(stage.root)
  posers.set(stage, poser)
  const posed = <Result>(draw: () => Result) => poser(box.viewport, stage.settings, draw)
  const handle: CanvasHandle = {
    get element() {
      return box.viewport.element as HTMLElement
    },
    get backend() {
      return box.backend
    },
    scene,
    stats: box.stats,
    invalidate,
    advance: (seconds) => stage.loop.advance(nonNegative('Canvas', 'advance', seconds)),
    toSVG: (options) => posed(() => exportSVG(box.viewport, options)),
    toText: (options) => posed(() => exportText(box.viewport, options)),
    toBlob: async (options) => posed(() => exportBlob(box.viewport, options)),
  }
  stages.set(handle, stage)
  return handle
}
