import { expect, test } from 'vitest'
import { CameraNode, noise, plane } from 'lambent/core'
import { HEIGHT, mesh, sceneOf, unlit, WIDTH } from '../../support/stage.ts'
import { CPU_BACKENDS, photograph } from './compare.ts'

const NAMES = ['webgl', ...CPU_BACKENDS.map(({ name }) => name)]
const [ACROSS, DOWN, TURN] = [160, 100, 0.3]

/** Every face has full blue, but a red of its own so that none can be merged. Green then comes only from the background. */
function sheet(opacity: number, tinted: boolean) {
  const { positions, triangles } = plane({
    width: ACROSS,
    height: DOWN,
    segments: [13, 9],
    modifiers: [noise({ amplitude: 0.01 })],
  })
  const faces = Array.from({ length: triangles.length / 3 }, (_, i) => [...triangles.subarray(i * 3, i * 3 + 3)])
  const faceColors = faces.map((_, i) => [tinted ? ((i * 37) % 100) / 100 : 0, 0, 1])
  return sceneOf(
    new CameraNode({ projection: 'orthographic' }),
    mesh({ vertices: positions, faces, faceColors }, unlit('white', { opacity }), { rotation: [0, 0, TURN] }),
  )
}

/** Pixels from the sheet's border: negative inside. */
function outside(x: number, y: number) {
  const [dx, dy] = [x + 0.5 - WIDTH / 2, HEIGHT / 2 - y - 0.5]
  const [cos, sin] = [Math.cos(TURN), Math.sin(TURN)]
  return Math.max(Math.abs(dx * cos + dy * sin) - ACROSS / 2, Math.abs(dy * cos - dx * sin) - DOWN / 2)
}

test.each([
  [1, 'one colour'],
  [1, 'many colours'],
  [0.5, 'one colour'],
  [0.5, 'many colours'],
])('a sheet at opacity %d in %s has no seams and does not swell', async (opacity, colors) => {
  const images = await photograph(sheet(opacity, colors === 'many colours'), CPU_BACKENDS, { background: '#0f0' })
  images.forEach((image, i) => {
    let worst = 0
    let area = 0
    for (let y = 0; y < HEIGHT; y++) {
      for (let x = 0; x < WIDTH; x++) {
        const cover = 1 - image(x, y)[1] / 255
        if (outside(x, y) < -1.5) worst = Math.max(worst, Math.abs(cover - opacity) * 255)
        if (Math.abs(outside(x, y)) < 3) area += cover / opacity - Number(outside(x, y) < 0)
      }
    }
    expect.soft(worst, `${NAMES[i]}: the strongest seam, in 255ths`).toBeLessThanOrEqual(8)
    expect.soft(Math.abs(area) / (2 * (ACROSS + DOWN)), `${NAMES[i]}: swelling, in pixels`).toBeLessThan(0.35)
  })
})
