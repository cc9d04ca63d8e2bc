import { fetched } from './feature.ts'
import type { Features } from './features.ts'

export const features: Features = {
  backends: {
    webgl: fetched(
      'the webgl backend',
      async () => (await import('../../src/backends/webgl/webgl-backend.ts')).webglBackend,
    ),
    canvas: fetched(
      'the canvas backend',
      async () => (await import('../../src/backends/canvas/canvas-backend.ts')).canvasBackend,
    ),
    svg: fetched('the svg backend', async () => (await import('../../src/backends/svg/svg-backend.ts')).svgBackend),
    ascii: fetched(
      'the ascii backend',
      async () => (await import('../../src/backends/ascii/ascii-backend.ts')).asciiBackend,
    ),
  },
  picking: fetched('pointer events', async () => (await import('../page/input/forward-events.ts')).forwardEvents),
  keyboard: fetched('keyboard access', async () => (await import('../page/keyboard/offer-buttons.tsx')).offerButtons),
  svgExport: fetched('toSVG()', async () => (await import('../export/export-svg.ts')).exportSVG),
  textExport: fetched('toText()', async () => (await import('../export/export-text.ts')).exportText),
  blobExport: fetched('toBlob()', async () => (await import('../export/export-blob.ts')).exportBlob),
  serverDrawing: fetched('<Canvas ssr>', async () => (await import('../server/server-still.tsx')).ServerStill),
  triangulation: fetched('polygon triangulation', () =>
    import('../../src/geometry/cut-ears.ts').then(() => true as const),
  ),
}
