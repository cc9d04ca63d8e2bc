import { toSVG } from '../../src/backends/svg/to-svg.ts'
import type { Viewport } from '../viewport.ts'
import { planExport, type ExportOptions } from './plan-export.ts'

export function exportSVG(viewport: Viewport, time: number, options?: ExportOptions): string {
  const { frame, width, height } = planExport(viewport, time, options)
  return toSVG(viewport.scene, frame, { width, height })
}
