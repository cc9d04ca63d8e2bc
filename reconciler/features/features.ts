import type { Backend } from '../../src/backends/backend.ts'
import type { cutEars } from '../../src/geometry/cut-ears.ts'
import type { exportBlob } from '../export/export-blob.ts'
import type { exportSVG } from '../export/export-svg.ts'
import type { exportText } from '../export/export-text.ts'
import type { forwardEvents } from '../page/input/forward-events.ts'
import type { ServerStill } from '../server/server-still.tsx'
import type { Feature } from './feature.ts'

export const BACKEND_NAMES = ['webgl', 'canvas', 'svg', 'ascii'] as const
export type BackendName = (typeof BACKEND_NAMES)[number]

/** What a `<Canvas>` is given. `lambent` bundles them all, and `lambent/lite` fetches each in a page. */
export interface Features {
  backends: Record<BackendName, Feature<Backend>>
  picking: Feature<typeof forwardEvents>
  svgExport: Feature<typeof exportSVG>
  textExport: Feature<typeof exportText>
  blobExport: Feature<typeof exportBlob>
  serverDrawing: Feature<typeof ServerStill>
  /** Its module hands itself to `triangulate` as it loads. */
  triangulation: Feature<typeof cutEars>
}
