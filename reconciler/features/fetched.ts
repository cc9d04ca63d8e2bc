import { fetched } from './feature.ts'
import type { Features } from './features.ts'

export const features: Features = {
  backends: {
    webgl: fetched('the webgl backend', () => import('./fetched-webgl.ts'), 'webglBackend'),
    canvas: fetched('the canvas backend', () => import('../../src/backends/canvas/canvas-backend.ts'), 'canvasBackend'),
    svg: fetched('the svg backend', () => import('../../src/backends/svg/svg-backend.ts'), 'svgBackend'),
    ascii: fetched('the ascii backend', () => import('../../src/backends/ascii/ascii-backend.ts'), 'asciiBackend'),
  },
  picking: fetched('pointer events', () => import('../page/input/forward-events.ts'), 'forwardEvents'),
  svgExport: fetched('toSVG()', () => import('../export/export-svg.ts'), 'exportSVG'),
  textExport: fetched('toText()', () => import('../export/export-text.ts'), 'exportText'),
  blobExport: fetched('toBlob()', () => import('../export/export-blob.ts'), 'exportBlob'),
  serverDrawing: fetched('<Canvas ssr>', () => import('../server/server-still.tsx'), 'ServerStill'),
  triangulation: fetched('polygon triangulation', () => import('../../src/geometry/cut-ears.ts'), 'cutEars'),
}
