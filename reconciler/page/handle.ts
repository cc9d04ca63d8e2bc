import type { AsciiOptions } from '../../src/backends/ascii/options.ts'
import { toText } from '../../src/backends/ascii/to-text.ts'
import { canvasBackend } from '../../src/backends/canvas/canvas-backend.ts'
import { Renderer, type Stats } from '../../src/backends/renderer.ts'
import { toSVG } from '../../src/backends/svg/to-svg.ts'
import { nonNegative } from '../../src/errors/checks.ts'
import { LambentError } from '../../src/errors/lambent-error.ts'
import type { FrameOptions } from '../../src/pipeline/frame.ts'
import type { Scene } from '../../src/scene/scene.ts'
import { NATURAL_SIZE } from './box-props.ts'
import type { Box } from './box.ts'
import type { Stage } from './stage.ts'

export interface ExportOptions extends Pick<FrameOptions, 'background' | 'camera' | 'ordering'> {
  /** CSS pixels. The picture is the one on screen, scaled to cover the size. Default: in proportion, or the box's. */
  width?: number
  /** CSS pixels. Default: in proportion to `width`, or the box's. */
  height?: number
}

export interface TextExportOptions extends AsciiOptions, Pick<ExportOptions, 'camera'> {
  /** Lines of text. Default: in proportion to `columns`. */
  rows?: number
}

export interface BlobExportOptions extends ExportOptions {
  /** An image type that the browser can write. Default: `image/png`. */
  type?: string
  /** From 0 to 1, for lossy types. Default: the browser's. */
  quality?: number
}

/** What a ref to `<Canvas>` or `<View>` holds. */
export interface CanvasHandle {
  /** The div. The backend's element is its child. */
  readonly element: HTMLElement
  readonly scene: Scene
  /** The name of the backend at work: `canvas` after a fallback. */
  readonly backend: string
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

export function createHandle(stage: Stage, box: Box): CanvasHandle {
  const { scene, invalidate } = stage.root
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
    toSVG: (options) => toSVG(scene, frameFor(box, options)),
    toText: (options) => toText(scene, { ...frameFor(box, options), ...box.settings.ascii, ...options }),
    toBlob: async (options) => drawToBlob(scene, frameFor(box, options), handle.element.ownerDocument, options),
  }
  stages.set(handle, stage)
  return handle
}

function frameFor({ viewport }: Box, given: ExportOptions = {}): FrameOptions {
  const { options, size, root, frame } = viewport
  const shown = size.width * size.height > 0 ? size : NATURAL_SIZE
  const ordering = given.ordering ?? options.ordering
  return {
    ...options,
    width: given.width ?? shown.width,
    height: given.height ?? shown.height,
    pixelRatio: 1,
    time: root.time,
    background: given.background ?? options.background,
    camera: given.camera ?? options.camera ?? frame.view.camera,
    ordering: ordering === 'depth' ? ordering : 'exact',
  }
}

function drawToBlob(scene: Scene, frame: FrameOptions, document: Document, options?: BlobExportOptions): Promise<Blob> {
  const renderer = new Renderer({ backend: canvasBackend, container: document.createElement('div') })
  return new Promise<Blob>((resolve, reject) => {
    renderer.render(scene, frame)
    const finish = (blob: Blob | null) =>
      blob ? resolve(blob) : reject(new LambentError('toBlob() could not make an image of that size. Ask for another.'))
    ;(renderer.element as HTMLCanvasElement).toBlob(finish, options?.type, options?.quality)
  }).finally(() => renderer.dispose())
}
