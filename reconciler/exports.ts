import { fitGrid } from '../src/backends/ascii/grid.ts'
import type { AsciiOptions } from '../src/backends/ascii/options.ts'
import { toText } from '../src/backends/ascii/to-text.ts'
import { toSVG } from '../src/backends/svg/to-svg.ts'
import { numberIn } from '../src/errors/checks.ts'
import type { FrameOptions } from '../src/pipeline/frame.ts'
import { hasArea, NATURAL_SIZE, type Viewport } from './viewport.ts'

export interface ExportOptions extends Pick<FrameOptions, 'background' | 'camera' | 'ordering'> {
  /** Pixels. The picture on show is scaled to cover the size. Default: in proportion to `height`, or the box's. */
  width?: number
  /** Pixels. Default: in proportion to `width`, or the box's. */
  height?: number
}

export interface TextExportOptions extends AsciiOptions, Pick<ExportOptions, 'camera' | 'background'> {
  /** Lines of text. The picture on show is scaled to cover the grid. Default: in proportion to `columns`. */
  rows?: number
}

const side = numberIn(1, 32768)

export function exportSVG(viewport: Viewport, options?: ExportOptions): string {
  const { frame, width, height } = planExport(viewport, options)
  return toSVG(viewport.root.scene, frame, { width, height })
}

export function exportText(viewport: Viewport, given: TextExportOptions = {}): string {
  const { rows, camera, background } = given
  const ascii = { ...viewport.options.ascii, ...given }
  const whole = planExport(viewport, { camera, background })
  const fitted = fitGrid(whole.width, whole.height, ascii)
  // Where the grid is not the box's shape, the view is cropped rather than stretched.
  const stretch = rows && rows > 0 ? rows / fitted.rows : 1
  const columns = ascii.columns ?? Math.round(fitted.columns * stretch)
  const crop = ascii.columns ? stretch : 1
  const size = { width: whole.width / Math.max(1, crop), height: whole.height * Math.min(1, crop) }
  return toText(viewport.root.scene, { ...ascii, ...whole.frame, ...size, columns, rows })
}

/**
 * The size of an export, and the frame that fills it. Components have laid themselves out for the box, so the frame
 * keeps the box's units and is scaled: drawn in a larger viewport instead, a background would end short of the edges.
 */
export function planExport({ options, size, root, frame: { view } }: Viewport, given: ExportOptions = {}) {
  const box = hasArea(size) ? size : NATURAL_SIZE
  const across = given.width == null ? 0 : side('Canvas', 'width', given.width) / box.width
  const down = given.height == null ? 0 : side('Canvas', 'height', given.height) / box.height
  const scale = Math.max(across, down) || 1
  const width = given.width ?? Math.max(1, Math.round(box.width * scale))
  const height = given.height ?? Math.max(1, Math.round(box.height * scale))
  const frame: FrameOptions = {
    ...options,
    width: Math.round((width / scale) * 1000) / 1000,
    height: Math.round((height / scale) * 1000) / 1000,
    pixelRatio: scale,
    time: root.time,
    background: given.background ?? options.background,
    // Controls may have moved the default camera.
    camera: given.camera ?? options.camera ?? (view.camera === view.defaultCamera ? view.camera : undefined),
    ordering: (given.ordering ?? options.ordering) === 'depth' ? 'depth' : 'exact',
  }
  return { frame, width, height }
}
