import '../../src/color/rare-syntaxes.ts'
import { asciiBackend } from '../../src/backends/ascii/ascii-backend.ts'
import { canvasBackend } from '../../src/backends/canvas/canvas-backend.ts'
import { svgBackend } from '../../src/backends/svg/svg-backend.ts'
import { webglBackend } from '../../src/backends/webgl/webgl-backend.ts'
import { cutEars } from '../../src/geometry/cut-ears.ts'
import { exportBlob } from '../export/export-blob.ts'
import { exportSVG } from '../export/export-svg.ts'
import { exportText } from '../export/export-text.ts'
import { forwardEvents } from '../page/input/forward-events.ts'
import { ServerStill } from '../server/server-still.tsx'
import { bundled } from './feature.ts'
import type { Features } from './features.ts'

export const features: Features = {
  backends: {
    webgl: bundled(webglBackend),
    canvas: bundled(canvasBackend),
    svg: bundled(svgBackend),
    ascii: bundled(asciiBackend),
  },
  picking: bundled(forwardEvents),
  svgExport: bundled(exportSVG),
  textExport: bundled(exportText),
  blobExport: bundled(exportBlob),
  serverDrawing: bundled(ServerStill),
  triangulation: bundled(cutEars),
}
