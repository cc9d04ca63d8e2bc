import { fitGrid } from '../../src/backends/ascii/grid.ts'
import type { AsciiOptions } from '../../src/backends/ascii/options.ts'
import { toText } from '../../src/backends/ascii/to-text.ts'
import type { Viewport } from '../viewport.ts'
import { planExport, type ExportOptions } from './plan-export.ts'

export interface TextExportOptions extends AsciiOptions, Pick<ExportOptions, 'camera' | 'background'> {
  /** Lines of text. The picture on show is scaled to cover the grid. Default: in proportion to `columns`. */
  rows?: number
}

export function exportText(viewport: Viewport, time: number, given: TextExportOptions = {}): string {
  const { rows, camera, background } = given
  const stated = Object.entries(given).filter(([, value]) => value !== undefined)
  const ascii: AsciiOptions = { ...viewport.options.ascii, ...Object.fromEntries(stated) }
  const whole = planExport(viewport, time, { camera, background })
  const fitted = fitGrid(whole.width, whole.height, ascii)
  // Where the grid is not the viewport's shape, the view is cropped rather than stretched.
  const stretch = rows && rows > 0 ? rows / fitted.rows : 1
  const columns = ascii.columns ?? Math.round(fitted.columns * stretch)
  const crop = ascii.columns ? stretch : 1
  const size = { width: whole.width / Math.max(1, crop), height: whole.height * Math.min(1, crop) }
  return toText(viewport.scene, { ...ascii, ...whole.frame, ...size, columns, rows })
}
