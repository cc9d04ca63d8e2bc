import { numberIn } from '../../src/errors/checks.ts'
import type { FrameOptions } from '../../src/pipeline/frame.ts'
import { hasArea, NATURAL_SIZE, type Viewport } from '../viewport.ts'

export interface ExportOptions extends Pick<FrameOptions, 'background' | 'camera' | 'ordering'> {
  /** Pixels. The picture on show is scaled to cover the size. Default: in proportion to `height`, or the viewport's. */
  width?: number
  /** Pixels. Default: in proportion to `width`, or the viewport's. */
  height?: number
}

const side = numberIn(1, 32768)

/**
 * The size of an export, and the frame that fills it. Components have laid themselves out for the viewport, so the frame
 * keeps the viewport's units and is scaled: drawn in a larger viewport instead, a background would end short of the edges.
 */
export function planExport({ options, size, frame: { view } }: Viewport, time: number, given: ExportOptions = {}) {
  const shown = hasArea(size) ? size : NATURAL_SIZE
  const across = given.width == null ? 0 : side('Canvas', 'width', given.width) / shown.width
  const down = given.height == null ? 0 : side('Canvas', 'height', given.height) / shown.height
  const scale = Math.max(across, down) || 1
  const width = given.width ?? Math.max(1, Math.round(shown.width * scale))
  const height = given.height ?? Math.max(1, Math.round(shown.height * scale))
  const frame: FrameOptions = {
    ...options,
    width: Math.round((width / scale) * 1000) / 1000,
    height: Math.round((height / scale) * 1000) / 1000,
    pixelRatio: scale,
    time,
    background: given.background ?? options.background,
    // Controls may have moved the default camera.
    camera: given.camera ?? options.camera ?? (view.camera === view.defaultCamera ? view.camera : undefined),
    ordering: (given.ordering ?? options.ordering) === 'depth' ? 'depth' : 'exact',
  }
  return { frame, width, height }
}
